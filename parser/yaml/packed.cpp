#include "parser/yaml/packed.hpp"

namespace koine {

/// No UTF-8 text holds this byte.
constexpr char end_mark = '\xFF';

std::string packed(const Yaml& node) {
    std::string bytes(1, static_cast<char>('0' + static_cast<int>(node.shape)));
    for (const auto text : {node.key, node.value})
        bytes.append(text) += end_mark;
    for (const Yaml& child : std::span(node.first, node.size))
        bytes += packed(child);
    return bytes + end_mark;
}

UnpackedFiles::UnpackedFiles(std::string_view bytes) : rest_(bytes) {
    for (const Yaml& root : take_nodes())
        files.push_back({root.key.substr(0, root.key.find('/')), root.key.substr(root.key.find('/') + 1), &root});
}

std::span<const Yaml> UnpackedFiles::take_nodes() {
    std::vector<Yaml> nodes;
    for (auto head = take_text(); !head.empty(); head = take_text()) {
        const auto value = take_text();
        const auto children = take_nodes();
        nodes.push_back({.shape = static_cast<Yaml::Shape>(head.front() - '0'),
                         .key = head.substr(1),
                         .value = value,
                         .first = children.data(),
                         .size = static_cast<uint32_t>(children.size())});
    }
    if (nodes.empty()) return {};
    return nodes_.emplace_back(std::move(nodes));
}

std::string_view UnpackedFiles::take_text() {
    const auto text = rest_.substr(0, rest_.find(end_mark));
    rest_.remove_prefix(std::min(text.size() + 1, rest_.size()));
    return text;
}

} // namespace koine
