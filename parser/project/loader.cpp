#include "parser/project/loader.hpp"

#include "parser/grammar/recovery.hpp"
#include "parser/project/other_language.hpp"
#include "parser/resolve/hidden_effects.hpp"
#include "parser/resolve/warnings.hpp"
#include "parser/source/decode.hpp"
#include "parser/source/folder.hpp"
#include "parser/source/suggest.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>

namespace koine {
namespace {

namespace fs = std::filesystem;

constexpr size_t header_bytes = 2048;
constexpr size_t deepest_import = 64;

std::string last_extension(const fs::path& name) {
    const std::string extension = name.extension().string();
    return extension.empty() ? extension : to_lower(extension.substr(1));
}

std::string as_typed(std::string_view bytes, const SourceFile& source, const Candidates& candidates) {
    for (const Locale* locale : candidates.locales) {
        const std::string page = candidates.encoding.empty() ? locale->code_page() : candidates.encoding;
        if (!needs_code_page(bytes) || decode(bytes, page) == source.text()) return to_utf8(bytes, page);
    }
    return std::string(source.text());
}

/// The resolver's hints reach the run through the bindings.
void share_hint_with_run(const Reading& reading) {
    if (!reading.program || reading.findings.unknown_names.empty()) return;
    const Diagnostic& first = reading.findings.unknown_names.front();
    walk(*reading.program->root, [&](const Node& node) {
        if (node.kind == Kind::name && node.binding() && node.span().begin == first.location.begin)
            if (const auto& hint = first.hint ? first.hint : first.note; hint)
                node.binding()->hint = &reading.program->hints.emplace_back(*hint);
        return true;
    });
}

/// An import may define any attribute, and a program that expects errors may ask for one that is not there.
void add_unknown_attributes(const Reading& reading, std::vector<Diagnostic>& problems) {
    constexpr size_t most_reported = 50;
    const auto& labels = reading.findings.unknown_attributes;
    if (labels.empty() || !reading.program->imports.empty()) return;
    auto known = reading.language->vocabulary.methods().all_written();
    bool expects_errors = false;
    walk(*reading.program->root, [&](const Node& node) {
        expects_errors |= node.kind == Kind::expect || node.kind == Kind::try_catch;
        if (node.kind == Kind::field) known.push_back(node[Role::name].text());
        return true;
    });
    for (const Node* label : std::span(labels).first(expects_errors ? 0 : std::min(labels.size(), most_reported)))
        problems.push_back({Message("name.unknown_attribute").with("name", label->text()), label->span(),
                            suggest(label->text(), known)});
}

} // namespace

Reading Loader::load(const fs::path& path) {
    const auto unsaved = choices_.unsaved_text ? choices_.unsaved_text(path) : std::nullopt;
    return load(path, unsaved ? *unsaved : read_bytes(path));
}

Reading Loader::load(const fs::path& name, std::string_view bytes) {
    Reading reading = read_text(name, bytes);
    explain_other_language(reading, course_.folders, catalog_);
    share_hint_with_run(reading);
    if (reading.program) load_imports(reading, name);
    return reading;
}

Reading Loader::read_text(const fs::path& name, std::string_view bytes) {
    if (looks_binary(bytes)) fail_settings({}, Message("file.binary").with("file", name.string()));
    const auto start =
        make_source(name.string(), decode(bytes.substr(0, header_bytes), catalog_.fallback_locale().code_page()));
    Header header = read_header(*start, catalog_.locale_codes(course_.folders));
    header.conventions = header.conventions.over(course_.conventions);
    for (const Reference* named : {&header.dialect, &header.locale})
        if (!choices_.header_may_name_files && named->is_path())
            fail_settings(named->span, Message("file.not_allowed").with("file", named->text));

    const Language* settled = importers_.empty() ? choices_.language : nullptr;
    Candidates candidates = settled
                                ? Candidates{{&settled->dialect()}, {&settled->locale()}, {}}
                                : Candidates{dialects_for(name, header), locales_for(name, header), choices_.encoding};
    candidates.with_last_resorts = [this] { return all_dialects(true); };
    if (candidates.dialects.size() == 1)
        candidates.locales = at_home_first(candidates.locales, *candidates.dialects.front());
    Reading reading = settled ? read_as(make_source(name.string(), decode(bytes, settled->locale().code_page())),
                                        *settled, header, choices_.reading)
                              : detect(name.string(), bytes, candidates, header, catalog_);
    if (bytes != reading.source->text()) reading.unnormalised = as_typed(bytes, *reading.source, candidates);
    return reading;
}

std::vector<const Dialect*> Loader::dialects_for(const fs::path& name, const Header& header) {
    const auto named = [&](const Reference& reference) { return &catalog_.dialect(reference, course_.folders); };
    if (choices_.dialect) return {named(choices_.dialect)};
    if (header.dialect) return {named(header.dialect)};
    if (!importers_.empty()) return {&importers_.back().second->dialect()};

    const Dialect* of_course = course_.dialect ? named(course_.dialect) : nullptr;
    if (of_course && of_course->file_extension == last_extension(name)) return {of_course};
    if (const Dialect* by_name = catalog_.dialect_with_extension(last_extension(name), course_.folders))
        return {of_course && of_course->descends_from(by_name->name) ? of_course : by_name};
    if (of_course) return {of_course};

    return all_dialects(false);
}

std::vector<const Dialect*> Loader::all_dialects(bool with_last_resorts) {
    std::vector<const Dialect*> all;
    for (const auto& name : catalog_.dialect_names(course_.folders))
        if (with_last_resorts || !catalog_.is_shipped_last_resort(name, course_.folders))
            all.push_back(&catalog_.dialect({name}, course_.folders));
    return all;
}

std::vector<const Locale*> Loader::locales_for(const fs::path& name, const Header& header) {
    const auto named = [&](const Reference& reference) { return &catalog_.locale(reference, course_.folders); };
    if (choices_.locale) return {named(choices_.locale)};
    if (header.locale) return {named(header.locale)};
    const auto codes = catalog_.locale_codes(course_.folders);
    if (const auto code = last_extension(name.stem()); std::ranges::count(codes, code) > 0) return {named({code})};
    if (course_.locale) return {named(course_.locale)};

    std::vector<const Locale*> all;
    if (!importers_.empty()) all.push_back(&importers_.back().second->locale());
    for (const auto& code : codes)
        all.push_back(named({code}));
    return all;
}

void Loader::load_imports(Reading& reading, const fs::path& path) {
    Program& program = *reading.program;
    importers_.emplace_back(path, reading.language);
    for (const Node* import : reading.findings.imports) {
        const Node& name = (*import)[Role::target];
        try {
            program.imports[name.text()] = load_import(name, path);
        } catch (const Failure& failure) {
            Diagnostic problem = failure.diagnostic;
            if (!problem.location.file) problem.location = name.span();
            if (problem.blame == Blame::settings) problem.blame = Blame::program;
            program.imports[name.text()] = std::move(problem);
        }
    }
    importers_.pop_back();
}

std::shared_ptr<const Program> Loader::load_import(const Node& name, const fs::path& importer) {
    const Language& language = *importers_.back().second;
    std::vector<std::string> file_names;
    for (const auto& extension : {"." + language.dialect().file_extension, importer.extension().string()}) {
        file_names.push_back(name.text() + "." + language.locale().code() + extension);
        file_names.push_back(name.text() + extension);
    }
    std::error_code error;
    const fs::path folder = folder_of(importer);
    const auto found = std::ranges::find_if(file_names, [&](const auto& each) {
        return fs::exists(folder / each, error) || (choices_.unsaved_text && choices_.unsaved_text(folder / each));
    });
    if (!choices_.allows_imports) fail_program(name.span(), Message("file.not_allowed").with("file", file_names[1]));
    if (found == file_names.end())
        fail_program(name.span(), Message("file.missing").with("file", file_names[1]), Message("hint.import_folder"));
    const auto real = path_inside(folder, *found);
    if (!real) fail_program(name.span(), Message("file.outside").with("file", *found));

    const auto is_same_file = [&](const auto& open) {
        return fs::equivalent(open.first, *real, error) || open.first == *real;
    };
    if (const auto again = std::ranges::find_if(importers_, is_same_file);
        again != importers_.end() || importers_.size() > deepest_import) {
        std::string cycle;
        for (auto each = again == importers_.end() ? importers_.begin() : again; each != importers_.end(); ++each)
            cycle += each->first.filename().string() + " → ";
        fail_program(name.span(), Message("file.import_cycle").with("cycle", cycle + *found),
                     Message("hint.import_cycle"));
    }
    if (!imported_.contains(*real)) {
        const Reading reading = load(importer.parent_path() / *found);
        if (!reading.runs()) throw Failure(reading.findings.errors.front());
        mark_hidden_effects(*reading.program, true);
        imported_[*real] = reading.program;
    }
    return imported_[*real];
}

std::vector<Diagnostic> all_warnings(const Reading& reading) {
    return reading.runs() ? find_warnings(*reading.program, reading.language->vocabulary) : std::vector<Diagnostic>();
}

std::vector<Diagnostic> all_problems(const Reading& reading) {
    const Findings& findings = reading.findings;
    std::vector<Diagnostic> problems = findings.errors;
    if (!reading.program) {
        const Language& language = *reading.language;
        for (Diagnostic& error :
             find_syntax_errors(tokenize(*reading.source, language.vocabulary), language.vocabulary, language.grammar))
            if (error.location.line() != problems.front().location.line()) problems.push_back(std::move(error));
    } else {
        problems.insert(problems.end(), findings.unknown_names.begin(), findings.unknown_names.end());
        add_unknown_attributes(reading, problems);
    }
    std::ranges::stable_sort(problems, {}, [](const Diagnostic& problem) { return problem.location.begin; });

    if (!reading.program) return problems;
    for (const Program* file : with_imports(*reading.program))
        for (const auto& import : file->imports)
            if (const auto* problem = std::get_if<Diagnostic>(&import.second)) problems.push_back(*problem);
    return problems;
}

} // namespace koine
