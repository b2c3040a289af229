#include "parser/yaml/document.hpp"

#include "parser/source/decode.hpp"
#include "parser/source/unicode.hpp"

#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <set>

namespace koine {
namespace {

// Aliases let a short file describe an endless or enormous tree.
constexpr int deepest = 16;
constexpr size_t most_nodes = 200'000;

Span span_at(const SourceFile& file, const YAML::Mark& mark, size_t length) {
    const auto text = file.text();
    const size_t begin = std::min<size_t>(std::max(mark.pos, 0), text.size());
    const size_t line_end = std::min(text.find('\n', begin), text.size());
    return {&file, static_cast<uint32_t>(begin), static_cast<uint32_t>(std::min(begin + length, line_end))};
}

/// Whether what comes after `text` begins a key or a value.
bool scalar_may_follow(std::string_view text) {
    const size_t last = text.find_last_not_of(' ');
    return last == std::string_view::npos || std::string_view("\n:-[{,").find(text[last]) != std::string_view::npos;
}

} // namespace

class Document::Builder {
public:
    explicit Builder(Document& document) : document_(document) {}

    Yaml build(const YAML::Node& node, int depth) {
        Yaml result;
        result.span = span_at(*document_.source_, node.Mark(), node.IsScalar() ? node.Scalar().size() : 1);
        if (depth > deepest || ++count_ > most_nodes) fail_settings(result.span, Message("yaml.too_deep"));
        if (node.IsScalar()) {
            result.shape = Yaml::Shape::scalar;
            result.value = keep(node.Scalar());
        } else if (node.IsSequence() || node.IsMap()) {
            result.shape = node.IsMap() ? Yaml::Shape::map : Yaml::Shape::list;
            const auto& children =
                document_.children_.emplace_back(node.IsMap() ? entries(node, depth + 1) : items(node, depth + 1));
            result.first = children.data();
            result.size = children.size();
        }
        return result;
    }

private:
    std::string_view keep(const std::string& text) { return document_.texts_.emplace_back(text); }

    std::vector<Yaml> items(const YAML::Node& list, int depth) {
        std::vector<Yaml> result;
        for (const auto& item : list)
            result.push_back(build(item, depth));
        return result;
    }

    std::vector<Yaml> entries(const YAML::Node& map, int depth) {
        std::vector<Yaml> result;
        std::set<std::string_view> seen;
        for (const auto& pair : map) {
            const Yaml key = build(pair.first, depth);
            Yaml entry = build(pair.second, depth);
            entry.key = keep(key.text());
            entry.span = key.span;
            if (!seen.insert(entry.key).second)
                fail_settings(key.span, Message("yaml.repeated_key").with("key", entry.key));
            result.push_back(entry);
        }
        return result;
    }

    Document& document_;
    size_t count_ = 0;
};

std::string with_plain_typography(std::string_view text) {
    constexpr std::u32string_view double_quotes = U"“”„";
    constexpr std::u32string_view single_quotes = U"‘’‚";
    std::string plain;
    std::u32string_view closers; // Of the quoted scalar that is open, if one is.
    for (size_t at = 0; at < text.size();) {
        char32_t next = next_code_point(text, at);
        const auto is_among = [&](std::u32string_view marks) { return marks.find(next) != std::u32string_view::npos; };
        const auto straight = [&] { return is_among(double_quotes) ? U'"' : is_among(single_quotes) ? U'\'' : next; };
        if (!closers.empty()) {
            if (next == '\\' && closers == U"\"" && at < text.size()) {
                plain += '\\';
                next = next_code_point(text, at);
            } else if (next == '\n' || is_among(closers)) {
                closers = {};
                next = straight();
            }
        } else if (next == U'\u00A0') {
            next = ' ';
        } else if ((straight() == '"' || straight() == '\'') && scalar_may_follow(plain)) {
            closers = next == '"' ? U"\"" : next == '\'' ? U"'" : straight() == '"' ? double_quotes : single_quotes;
            next = straight();
        }
        append_utf8(plain, next);
    }
    return plain;
}

Document::Document(SourcePointer source) : source_(std::move(source)) {
    try {
        root_ = Builder(*this).build(YAML::Load(std::string(source_->text())), 0);
    } catch (const YAML::Exception& error) {
        fail_settings(span_at(*source_, error.mark, 1), Message("yaml.invalid"), Message("hint.yaml_layout"));
    }
}

std::unique_ptr<Document> Document::from_bytes(const std::string& name, std::string_view bytes,
                                               const std::string& code_page) {
    if (looks_binary(bytes)) fail_settings({}, Message("file.binary").with("file", name));
    return std::make_unique<Document>(make_source(name, with_plain_typography(decode(bytes, code_page))));
}

} // namespace koine
