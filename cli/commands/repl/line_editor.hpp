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

private:
    static LineEditor& owner_of(editline* editor);
    static char* current_prompt(editline* editor);
    static unsigned char complete(editline* editor, int key);

    std::function<std::vector<std::string>()> words_;
    std::string history_file_;
    std::string prompt_;
    bool was_interrupted_ = false;
    editline* editor_;
    history* history_;
};

} // namespace koine
