#include "cli/commands/commands.hpp"
#include "cli/shell/process.hpp"
#include "cli/shell/saving.hpp"
#include "convert/translate.hpp"
#include "parser/source/decode.hpp"
#include "parser/source/folder.hpp"

#include <algorithm>

namespace koine {
namespace {

namespace fs = std::filesystem;

/// The options name it; else the name of the output file does; else it is the program's own.
const Language& target_for(const Context::Opened& opened, const fs::path& output, Context& context) {
    Catalog& catalog = context.catalog;
    const Options& options = context.options;
    const Folders& folders = opened.course.folders;
    const auto extension_of = [](const fs::path& name) {
        return name.has_extension() ? name.extension().string().substr(1) : "";
    };
    const Dialect* dialect = &opened.reading.language->dialect();
    if (!options.to.empty())
        dialect = &catalog.dialect({options.to}, folders);
    else if (const Dialect* named = catalog.dialect_with_extension(extension_of(output), folders);
             named && !dialect->descends_from(named->name))
        dialect = named;
    std::string locale = options.to_locale;
    if (locale.empty() && std::ranges::count(catalog.locale_codes(folders), extension_of(output.stem())) > 0)
        locale = extension_of(output.stem());
    return catalog.language(*dialect,
                            locale.empty() ? opened.reading.language->locale() : catalog.locale({locale}, folders));
}

/// Nothing if it is refused.
std::optional<std::string> converted(const Context::Opened& opened, const Language& target, ConversionOptions options,
                                     Context& context) {
    const Reading& reading = opened.reading;
    context.speak(*reading.language, opened.course);
    options.strict = context.options.strict;
    options.natural = context.options.natural;
    const bool keeps_text = &target.dialect() == &reading.language->dialect() && !options.strict;
    const Conversion conversion = keeps_text ? translate(reading, target, options) : convert(reading, target, options);
    for (const Diagnostic& note : conversion.notes)
        context.note(note);
    if (context.report_all(conversion.refusals)) return std::nullopt;
    return conversion.text;
}

void convert_file(const std::string& file, Context& context) {
    const std::string& output = context.options.output;
    const auto opened = context.open(file);
    const auto text = converted(opened, target_for(opened, output, context), {}, context);
    if (!text) return;
    if (opened.reading.program && !opened.reading.program->imports.empty()) context.note({Message("convert.imports")});
    save(output.empty() ? "-" : output, *text);
}

class FolderConversion {
public:
    FolderConversion(fs::path from, fs::path to, Context& context)
        : from_(std::move(from)), to_(std::move(to)), context_(context) {}

    /// Nothing is written unless every program converts.
    void run() {
        bool is_whole = true;
        for (const fs::path& file : files_below(from_, to_))
            is_whole &= context_.attempt([&] { open(file); });
        for (const auto& program : programs_)
            if (!context_.attempt([&] { is_whole &= convert_program(program.first, program.second); }))
                is_whole = false;
        if (!is_whole) return;
        for (const auto& [name, text] : results_) {
            std::error_code error;
            fs::create_directories((to_ / name).parent_path(), error);
            save(to_ / name, text);
        }
    }

private:
    void open(const fs::path& file) {
        const Course course = context_.course_in(folder_of(file));
        if (!context_.is_program(file, course)) return copy_data(file);
        const Reading& reading = programs_.emplace_back(file, context_.open(file.string())).second.reading;
        if (!reading.program || reading.program->imports.empty()) return;
        for (const Program* each : with_imports(*reading.program)) {
            linked_.insert(fs::weakly_canonical(each->source->name()));
            shared_words_.merge(words_of(*each->source, reading.language->vocabulary));
            if (each != reading.program.get()) modules_.insert(fs::weakly_canonical(each->source->name()));
        }
    }

    /// Programs may read these. A course file would name the old language.
    void copy_data(const fs::path& file) {
        if (!is_course_file(file)) results_.try_emplace(file.lexically_relative(from_), read_bytes(file));
    }

    bool convert_program(const fs::path& file, const Context::Opened& opened) {
        const Language& target = target_for(opened, {}, context_);
        const fs::path identity = fs::weakly_canonical(file);
        const auto text = converted(opened, target,
                                    {.is_module = modules_.contains(identity),
                                     .shared_words = linked_.contains(identity) ? shared_words_ : NameSet()},
                                    context_);
        if (!text) return false;
        fs::path name = file.lexically_relative(from_).replace_extension();
        if (name.extension() == "." + opened.reading.language->locale().code())
            name.replace_extension() += "." + target.locale().code();
        name += "." + target.dialect().file_extension;
        if (!results_.emplace(name, *text).second)
            fail_program({}, Message("convert.same_name").with("file", (to_ / name).string()));
        return true;
    }

    fs::path from_, to_;
    Context& context_;
    std::vector<std::pair<fs::path, Context::Opened>> programs_;
    std::set<fs::path> modules_, linked_;
    NameSet shared_words_;
    std::map<fs::path, std::string> results_;
};

} // namespace

void convert_command(Context& context) {
    const Options& options = context.options;
    const std::string& source = options.files.front();
    if (std::error_code error; !fs::is_directory(source, error)) return convert_file(source, context);
    if (options.output.empty() || options.output == "-") fail_settings({}, Message("convert.needs_folder"));
    FolderConversion(source, options.output, context).run();
}

} // namespace koine
