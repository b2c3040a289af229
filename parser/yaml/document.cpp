#include "parser/yaml/document.hpp"

#include "parser/source/decode.hpp"
#include "parser/source/unicode.hpp"
#include "parser/yaml/strictness.hpp"
#include "parser/yaml/typography.hpp"

#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <set>

namespace koine {
namespace {

// Aliases let a short file describe an endless or enormous tree.
constexpr int deepest = 16;
constexpr size_t most_nodes = 200'000;

/// The library keeps no trace of the word that it read as nothing.
std::string_view spelling_of_null(std::string_view text) {
    const auto word = text.substr(0, text.find_first_of(" \t\n,]}"));
    return word == "null" || word == "Null" || word == "NULL" || word == "~" ? word : std::string_view();
}

} // namespace

class Document::Builder {
public:
    explicit Builder(Document& document) : document_(document) {}

    Yaml build(const YAML::Node& node, int depth) {
        Yaml result;
        result.span =
            span_in_line(*document_.source_, std::max(node.Mark().pos, 0), node.IsScalar() ? node.Scalar().size() : 1);
        if (depth > deepest || ++count_ > most_nodes) fail_settings(result.span, Message("yaml.too_deep"));
        if (node.IsScalar()) {
            result.shape = Yaml::Shape::scalar;
            // The library writes the escapes \_ and \N as Latin-1.
            result.value = keep(is_valid_utf8(node.Scalar()) ? node.Scalar() : to_utf8(node.Scalar(), "ISO-8859-1"));
        } else if (node.IsNull()) {
            result.value = spelling_of_null(document_.source_->text().substr(result.span.begin));
        } else if (node.IsSequence() || node.IsMap()) {
            result.shape = node.IsMap() ? Yaml::Shape::map : Yaml::Shape::list;
            const auto& children =
                document_.children_.emplace_back(node.IsMap() ? entries(node, depth + 1) : items(node, depth + 1));
            result.first = children.data();
            result.size = static_cast<uint32_t>(children.size());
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

Document::Document(SourcePointer source) : source_(std::move(source)) {
    try {
        require_whole_yaml(*source_);
        root_ = Builder(*this).build(YAML::Load(std::string(source_->text())), 0);
    } catch (const YAML::Exception& error) {
        fail_invalid_yaml(*source_, std::max(error.mark.pos, 0));
    }
}

std::unique_ptr<Document> Document::from_bytes(const std::string& name, std::string_view bytes,
                                               const std::string& code_page) {
    if (looks_binary(bytes)) fail_settings({}, Message("file.binary").with("file", name));
    return std::make_unique<Document>(make_source(name, with_plain_typography(decode(bytes, code_page))));
}

} // namespace koine
