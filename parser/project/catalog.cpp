#include "parser/project/catalog.hpp"

#include "parser/dialect/dialect_reader.hpp"
#include "parser/locale/collisions.hpp"
#include "parser/project/definitions.hpp"
#include "parser/source/decode.hpp"
#include "parser/source/folder.hpp"
#include "parser/source/suggest.hpp"
#include "parser/yaml/shipped.hpp"

#include <algorithm>

namespace koine {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view dialects_folder = "dialects";
constexpr std::string_view locales_folder = "locales";
constexpr size_t longest_lineage = 32;

bool is_yaml(const fs::path& path) {
    return path.extension() == ".yaml" || path.extension() == ".yml";
}

std::vector<fs::path> files_in(const Folders& folders, std::string_view kind) {
    std::vector<fs::path> files;
    for (const auto& folder : folders) {
        const auto first = static_cast<ptrdiff_t>(files.size());
        std::error_code error;
        for (const auto& entry : fs::directory_iterator(folder / kind, error))
            if (is_yaml(entry.path())) files.push_back(entry.path().lexically_normal());
        std::sort(files.begin() + first, files.end());
    }
    return files;
}

/// `first_if` is the key that marks the shipped file to list first.
std::vector<std::string> names_in(std::string_view kind, const Folders& folders, std::string_view first_if) {
    std::vector<std::string> names;
    for (const ShippedFile& file : shipped_files())
        if (file.folder == kind && !file.root->find("abstract"))
            names.emplace(file.root->find(first_if) ? names.begin() : names.end(), file.name);
    for (const auto& path : files_in(folders, kind))
        if (std::ranges::count(names, path.stem().string()) == 0) names.push_back(path.stem().string());
    return names;
}

template <class Predicate>
const Yaml* find_shipped(std::string_view kind, Predicate wanted) {
    for (const ShippedFile& file : shipped_files())
        if (file.folder == kind && wanted(file)) return file.root;
    return nullptr;
}

/// The value of a top-level key, from bytes that cannot be decoded yet.
std::string peek_setting(const std::string& bytes, const std::string& key) {
    const size_t start = ("\n" + bytes).find("\n" + key + ":");
    if (start == std::string::npos) return {};
    const size_t first = std::min(bytes.find_first_not_of(" \"'", start + key.size() + 1), bytes.size());
    return bytes.substr(first, bytes.find_first_of(" \"'\r\n#", first) - first);
}

} // namespace

Language::Language(const Dialect& dialect, const Locale& locale, const std::vector<const Locale*>& also_read)
    : vocabulary(dialect, locale, also_read), grammar(vocabulary) {}

bool Reference::is_path() const {
    return text.find('/') != std::string::npos || (text.find('.') != std::string::npos && is_yaml(text));
}

Catalog::Catalog() {
    const Yaml* file =
        find_shipped(locales_folder, [](const ShippedFile& each) { return each.root->find("fallback"); });
    fallback_ = &locales_.try_emplace(file, *file, nullptr).first->second;
}

const Yaml& Catalog::read(const fs::path& path) {
    std::error_code error;
    const fs::path identity = fs::weakly_canonical(fs::absolute(path, error), error);
    if (!documents_.contains(identity)) {
        const std::string bytes = read_bytes(path);
        documents_.emplace(identity, Document::from_bytes(path.string(), bytes, code_page_for(path, bytes)));
    }
    return documents_.at(identity)->root();
}

std::vector<const SourceFile*> Catalog::files_read() const {
    std::vector<const SourceFile*> files;
    for (const auto& [path, document] : documents_)
        if (const SourceFile* file = document->root().span.file) files.push_back(file);
    return files;
}

std::string Catalog::code_page_for(const fs::path& path, const std::string& bytes) {
    if (!needs_code_page(bytes) || looks_binary(bytes)) return {};
    if (!encoding_.empty()) return encoding_;
    if (auto page = peek_setting(bytes, "code_page"); is_known_encoding(page)) return page;
    const auto& locales = shipped_locales();
    for (const Locale* each : locales)
        if (each->code() == peek_setting(bytes, "locale")) return each->code_page();

    if (!likely_code_page_.empty()) return likely_code_page_;
    // What differs only in comments does not differ.
    const auto content_under = [&](const Locale* each) {
        return Document::from_bytes(path.string(), bytes, each->code_page())->root().flattened();
    };
    const auto content = content_under(fallback_);
    if (std::ranges::any_of(locales,
                            [&](const Locale* each) { return each->is_guessed() && content_under(each) != content; }))
        fail_settings({}, Message("file.unclear_encoding").with("file", path.string()), Message("hint.name_encoding"));
    return fallback_->code_page();
}

const Yaml& Catalog::find(std::string_view kind, const Reference& reference, const Folders& folders) {
    if (reference.is_path()) {
        const fs::path path = (reference.relative_to / reference.text).lexically_normal();
        if (std::error_code error; !fs::exists(path, error))
            fail_settings(reference.span, Message("file.missing").with("file", path.string()));
        return read(path);
    }
    const auto files = files_in(folders, kind);
    for (const auto& path : files)
        if (path.stem() == reference.text) return read(path);
    if (const Yaml* file = find_shipped(kind, [&](const ShippedFile& each) { return each.name == reference.text; }))
        return *file;

    const bool is_dialect = kind == dialects_folder;
    for (const auto& path : files)
        if (const Yaml* name = read(path).find(is_dialect ? "name" : "code"); name && name->value == reference.text)
            return read(path);
    fail_settings(reference.span,
                  Message(is_dialect ? "dialect.unknown" : "locale.unknown").with("name", reference.text),
                  suggest_or_list(reference.text, is_dialect ? dialect_names(folders) : locale_codes(folders)));
}

const Dialect& Catalog::dialect(const Reference& reference, const Folders& folders) {
    const Dialect& found = dialect_from(find(dialects_folder, reference, folders), folders, {});
    if (found.is_abstract) fail_settings(reference.span, Message("dialect.abstract").with("name", found.name));
    return found;
}

const Dialect& Catalog::dialect_from(const Yaml& file, const Folders& folders, std::vector<const Yaml*> descendants) {
    if (const auto known = dialects_.find(&file); known != dialects_.end()) return known->second;
    const Yaml* extends = file.find("extends");
    if (std::ranges::count(descendants, &file) > 0 || descendants.size() > longest_lineage)
        fail_settings(descendants.back()->at("extends").span,
                      Message("dialect.extends_itself").with("name", file.at("name").text()),
                      Message("hint.extends_itself"));
    descendants.push_back(&file);

    const Yaml* parent =
        find_shipped(dialects_folder, [](const ShippedFile& each) { return !each.root->find("extends"); });
    if (extends && file.span.file) {
        const fs::path home = folder_of(file.span.file->name());
        Reference reference{extends->text(), extends->span, home};
        const Yaml* shipped =
            find_shipped(dialects_folder, [&](const ShippedFile& each) { return each.name == reference.text; });
        const fs::path sibling = home / (reference.text + ".yaml");
        // A teacher's own file may be older than the shipped dialect of its name.
        if (std::error_code error;
            (!shipped || shipped->find("last_resort")) && fs::exists(sibling, error) && &read(sibling) != &file) {
            reference.text += ".yaml";
            shipped = nullptr;
        }
        parent = shipped ? shipped : &find(dialects_folder, reference, folders);
    } else if (extends) {
        parent = &find(dialects_folder, {extends->text()}, {});
    }
    Dialect base = parent == &file && !extends ? Dialect() : dialect_from(*parent, folders, std::move(descendants));
    Dialect& made = dialects_.emplace(&file, read_dialect(file, std::move(base), fallback_->file())).first->second;
    made.definition_of = [this, &made](const Builtin& builtin) -> const Node& {
        auto& definition = definitions_[builtin.entry];
        if (!definition)
            definition = read_definition(builtin, made, language(dialect({made.builtins_written_in}), *fallback_));
        return *definition->root;
    };
    made.tree_of = [this, &made](const Yaml& entry) -> const Node& {
        auto& tree = definitions_[&entry];
        if (!tree) tree = read_as_typed(entry, language(made, *fallback_));
        return *tree->root;
    };
    return made;
}

const Locale& Catalog::locale(const Reference& reference, const Folders& folders) {
    const Yaml& file = find(locales_folder, reference, folders);
    return locales_.try_emplace(&file, file, fallback_).first->second;
}

const std::vector<const Locale*>& Catalog::shipped_locales() {
    if (shipped_locales_.empty())
        for (const auto& code : locale_codes())
            shipped_locales_.push_back(&locale({code}));
    return shipped_locales_;
}

Vocabulary Catalog::vocabulary(const Dialect& dialect, const Locale& locale) {
    return {dialect, locale, shipped_locales()};
}

const Language& Catalog::language(const Dialect& dialect, const Locale& locale) {
    const std::pair key(&dialect, &locale);
    if (!languages_.contains(key) && !(dialect.is_shipped && locale.is_shipped()))
        if (auto collisions = find_collisions(vocabulary(dialect, locale)); !collisions.empty())
            throw Failure(std::move(collisions.front()));
    return languages_.try_emplace(key, dialect, locale, shipped_locales()).first->second;
}

std::vector<std::string> Catalog::dialect_names(const Folders& folders) const {
    return names_in(dialects_folder, folders, "default");
}

std::vector<std::string> Catalog::locale_codes(const Folders& folders) const {
    return names_in(locales_folder, folders, "fallback");
}

bool Catalog::is_shipped_last_resort(const std::string& name, const Folders& folders) {
    const Yaml& file = find(dialects_folder, {name}, folders);
    return file.is_shipped() && file.find("last_resort");
}

const Dialect* Catalog::dialect_with_extension(std::string_view extension, const Folders& folders) {
    const auto has_it = [&](const Yaml& file) {
        return !file.find("abstract") && file_extension_of(file) == extension;
    };
    const Yaml* shipped = find_shipped(dialects_folder, [&](const ShippedFile& each) { return has_it(*each.root); });
    const auto by_name = [&] { return &dialect({shipped->at("name").text()}, folders); };
    if (shipped && !shipped->find("last_resort")) return by_name();
    for (const auto& path : files_in(folders, dialects_folder))
        if (has_it(read(path))) return &dialect_from(read(path), folders, {});
    return shipped ? by_name() : nullptr;
}

} // namespace koine
