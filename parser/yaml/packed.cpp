#include "parser/yaml/packed.hpp"

namespace koine {

std::string packed(const Yaml& node) {
    std::string bytes(1, static_cast<char>('0' + static_cast<int>(node.shape)));
    for (const auto text : {node.key, node.value}) {
        if (text.find('\0') != std::string_view::npos) fail_settings(node.span, Message("yaml.invalid"));
        bytes.append(text) += '\0';
    }
    for (const Yaml& child : std::span(node.first, node.size))
        bytes += packed(child);
    return bytes + '\0';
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
        nodes.push_back(
            {static_cast<Yaml::Shape>(head.front() - '0'), head.substr(1), value, children.data(), children.size()});
    }
    if (nodes.empty()) return {};
    return nodes_.emplace_back(std::move(nodes));
}

std::string_view UnpackedFiles::take_text() {
    const auto text = rest_.substr(0, rest_.find('\0'));
    rest_.remove_prefix(std::min(text.size() + 1, rest_.size()));
    return text;
}

} // namespace koine
