// Build tool: `compile_shipped_yaml OUTPUT.cpp FILE.yaml...` writes the parsed files as C++ constants. Parsing them at
// every start would take several times as long as the rest of a short run. An OUTPUT that ends in "packed.cpp" gets
// them as bytes.
#include "parser/source/decode.hpp"
#include "parser/yaml/document.hpp"
#include "parser/yaml/packed.hpp"

#include <fstream>
#include <iomanip>
#include <iostream>
#include <sstream>
#include <utility>

namespace {

using koine::Yaml;

std::string literal(std::string_view text) {
    std::ostringstream out;
    out << "{\"" << std::oct << std::setfill('0');
    for (const unsigned char byte : text)
        out << '\\' << std::setw(3) << static_cast<int>(byte);
    out << "\", " << std::dec << text.size() << '}';
    return out.str();
}

bool is_table(const Yaml& node) {
    return node.shape == Yaml::Shape::map && node.size > 0 && node.size < UINT16_MAX;
}

std::vector<Yaml::Links> links_of(std::span<const Yaml> nodes, bool are_entries) {
    std::vector<Yaml::Links> links(nodes.size());
    for (size_t index = nodes.size(); index-- > 0;) {
        links[index].is_table = is_table(nodes[index]);
        if (!are_entries) continue;
        uint16_t& first = links[Yaml::bucket_of(nodes[index].key, nodes.size())].first_of_bucket;
        links[index].next_in_bucket = std::exchange(first, static_cast<uint16_t>(index + 1));
    }
    return links;
}

class Writer {
public:
    explicit Writer(std::ostream& out) : out_(out) {}

    /// Writes the nodes as an array, their children first, and returns the array's name.
    std::string array(std::span<const Yaml> nodes, bool are_entries = false) {
        if (nodes.empty()) return "nullptr";
        std::ostringstream rows;
        const auto links = links_of(nodes, are_entries);
        for (const Yaml& node : nodes) {
            const Yaml::Links& own = links[&node - nodes.data()];
            rows << "    {Yaml::Shape{" << static_cast<int>(node.shape) << "}, {" << own.is_table << ", "
                 << own.first_of_bucket << ", " << own.next_in_bucket << "}, " << literal(node.key) << ", "
                 << literal(node.value) << ", " << array({node.first, node.size}, own.is_table) << ", " << node.size
                 << ", " << node.likeness() << "U},\n";
        }
        std::string name = "nodes" + std::to_string(++count_);
        out_ << "constexpr Yaml " << name << "[] = {\n" << rows.str() << "};\n";
        return name;
    }

private:
    std::ostream& out_;
    int count_ = 0;
};

void write_tables(std::ostream& out, std::span<char*> paths) {
    out << "#include \"parser/yaml/shipped.hpp\"\nnamespace koine {\n";
    Writer writer(out);
    std::ostringstream files;
    for (const std::filesystem::path path : paths) {
        const auto document = koine::Document::from_bytes(path.string(), koine::read_bytes(path), {});
        files << "    {" << literal(path.parent_path().filename().string()) << ", " << literal(path.stem().string())
              << ", " << writer.array({&document->root(), 1}) << "},\n";
    }
    out << "constexpr ShippedFile files[] = {\n" << files.str() << "};\n";
    out << "std::span<const ShippedFile> shipped_files() { return files; }\n}\n";
}

void write_packed(std::ostream& out, std::span<char*> paths) {
    std::string bytes;
    for (const std::filesystem::path path : paths) {
        const auto document = koine::Document::from_bytes(path.string(), koine::read_bytes(path), {});
        const std::string name = (path.parent_path().filename() / path.stem()).string();
        Yaml root = document->root();
        root.key = name;
        bytes += koine::packed(root);
    }
    out << "#include \"parser/yaml/packed.hpp\"\nstd::span<const koine::ShippedFile> koine::shipped_files() {\n"
        << "    static const UnpackedFiles all(" << literal(bytes).insert(0, "std::string_view")
        << ");\n    return all.files;\n}\n";
}

} // namespace

int main(int count, char** arguments) {
    if (count < 3) return 2;
    try {
        std::ostringstream code;
        (std::string_view(arguments[1]).ends_with("packed.cpp") ? write_packed : write_tables)(
            code, {arguments + 2, arguments + count});
        return std::ofstream(arguments[1]) << code.str() ? 0 : 1;
    } catch (const koine::Failure& failure) {
        // The locale files cannot word this: they are what is being built.
        if (const auto& where = failure.diagnostic.location; where.file)
            std::cerr << where.file->name() << ':' << where.line() << ": ";
        std::cerr << failure.what() << '\n';
        return 1;
    }
}
