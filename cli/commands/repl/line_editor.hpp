// Reading lines with libedit: editing, history and completion.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

struct editline;
struct history;

namespace koine {

class LineEditor {
public:
    /// `words` gives all that could be completed.
    explicit LineEditor(std::function<std::vector<std::string>()> words);
    ~LineEditor();
    LineEditor(const LineEditor&) = delete;
    LineEditor& operator=(const LineEditor&) = delete;

    /// Nothing at the end of the input, or after Ctrl-C, which `was_interrupted` tells apart.
    std::optional<std::string> read(const std::string& prompt);
    bool was_interrupted() const { return was_interrupted_; }
    void remember(const std::string& line);

    std::string code_page; ///< For keys that are not UTF-8.

private:
    static int read_key(editline* editor, wchar_t* key);
    static LineEditor& owner_of(editline* editor);
    static char* current_prompt(editline* editor);
    static unsigned char complete(editline* editor, int key);

    std::function<std::vector<std::string>()> words_;
    std::string history_file_;
    std::string prompt_;
    std::u32string keys_; ///< Read, and not yet handed on.
    bool was_interrupted_ = false;
    editline* editor_;
    history* history_;
};

} // namespace koine
