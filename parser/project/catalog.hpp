// Finds dialects and locales by name or path, loads each once, and pairs them into languages.
#pragma once

#include "parser/grammar/grammar.hpp"
#include "parser/yaml/document.hpp"

namespace koine {

/// One dialect in one locale.
struct Language {
    Vocabulary vocabulary;
    Grammar grammar;

    Language(const Dialect& dialect, const Locale& locale, const std::vector<const Locale*>& also_read);

    const Dialect& dialect() const { return vocabulary.dialect(); }
    const Locale& locale() const { return vocabulary.locale(); }
};

/// A name, or the path of a YAML file, and where it was asked for.
struct Reference {
    std::string text;
    Span span = {};
    std::filesystem::path relative_to = {};

    bool is_path() const;
    explicit operator bool() const { return !text.empty(); }
};

/// The folders whose dialects/ and locales/ are searched before the shipped files, nearest first.
using Folders = std::vector<std::filesystem::path>;

class Catalog {
public:
    Catalog();
    Catalog(const Catalog&) = delete;
    Catalog& operator=(const Catalog&) = delete;

    const Dialect& dialect(const Reference& reference, const Folders& folders = {});
    const Locale& locale(const Reference& reference, const Folders& folders = {});

    /// Refuses a pair from users' files whose forms or words collide.
    const Language& language(const Dialect& dialect, const Locale& locale);
    Vocabulary vocabulary(const Dialect& dialect, const Locale& locale);

    /// The default first.
    std::vector<std::string> dialect_names(const Folders& folders = {}) const;
    std::vector<std::string> locale_codes(const Folders& folders = {}) const;
    /// Tells without loading it.
    bool is_shipped_last_resort(const std::string& name, const Folders& folders);
    const Dialect* dialect_with_extension(std::string_view extension, const Folders& folders);

    const Locale& fallback_locale() const { return *fallback_; }
    const Dialect& default_dialect() { return dialect({dialect_names().front()}); }

    /// Reads a settings file, which lives as long as the catalog.
    const Yaml& read(const std::filesystem::path& path);
    /// All that `read` has read so far, each under the path that it was first given.
    std::vector<const SourceFile*> files_read() const;
    /// For settings files that are not Unicode and do not name a code page themselves.
    void set_encoding(std::string name) { encoding_ = std::move(name); }
    /// For those that do not name their own.
    void expect_code_page(std::string name) { likely_code_page_ = std::move(name); }

private:
    const Yaml& find(std::string_view kind, const Reference& reference, const Folders& folders);
    const Dialect& dialect_from(const Yaml& file, const Folders& folders, std::vector<const Yaml*> descendants);
    const std::vector<const Locale*>& shipped_locales();
    std::string code_page_for(const std::filesystem::path& path, const std::string& bytes);

    std::string encoding_, likely_code_page_;
    std::map<std::filesystem::path, std::unique_ptr<Document>> documents_;
    std::map<const Yaml*, Dialect> dialects_;
    std::map<const Yaml*, Locale> locales_;
    std::map<const Yaml*, std::unique_ptr<Program>> definitions_;
    std::map<std::pair<const Dialect*, const Locale*>, Language> languages_;
    const Locale* fallback_ = nullptr;
    std::vector<const Locale*> shipped_locales_;
};

} // namespace koine
