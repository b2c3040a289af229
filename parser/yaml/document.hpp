// Reads YAML text with yaml-cpp and owns the result.
#pragma once

#include "parser/yaml/yaml.hpp"

#include <deque>
#include <filesystem>

namespace koine {

class Document {
public:
    explicit Document(SourcePointer source);
    Document(const Document&) = delete;
    Document& operator=(const Document&) = delete;

    /// `code_page` serves if the bytes are not Unicode.
    static std::unique_ptr<Document> from_bytes(const std::string& name, std::string_view bytes,
                                                const std::string& code_page);

    const Yaml& root() const { return root_; }

private:
    class Builder;

    SourcePointer source_;
    std::deque<std::string> texts_;
    std::deque<std::vector<Yaml>> children_;
    Yaml root_;
};

} // namespace koine
