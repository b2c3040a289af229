#include "parser/dialect/dialect_reader.hpp"

#include "parser/source/suggest.hpp"

#include <algorithm>

namespace koine {
namespace {

constexpr size_t most_forms = 500;

class FormsReader {
public:
    FormsReader(const Yaml& library, const Dialect& dialect) : library_(library), dialect_(dialect) {}

    void add(std::span<const Yaml> entries, std::vector<Form>& forms, bool as_extension) const {
        for (const Yaml& entry : entries) {
            const Construct& construct = construct_named(entry.key, entry.span);
            if (entry.shape == Yaml::Shape::empty) fail_settings(entry.span, Message("yaml.needs_text"));
            for (const Yaml& item : entry.items()) {
                forms.push_back(parse_form(construct, std::string(entry.key), item.text(), item.span));
                const Hole* target = construct.kind == Kind::library_call ? construct.find_hole("target") : nullptr;
                if (target && forms.back().find(*target) && !is_builtin(entry.key))
                    fail_settings(item.span, Message("form.target_needs_builtin").with("form", item.value));
                forms.back().extension = as_extension;
            }
            if (forms.size() > most_forms)
                fail_settings(entry.span, Message("dialect.too_many_forms").with("limit", most_forms));
        }
    }

    void replace(std::span<const Yaml> entries, std::vector<Form>& forms) const {
        std::erase_if(forms, [&](const Form& form) { return is_among(entries, form); });
        forms.reserve(forms.size() + 2 * entries.size());
        add(entries, forms, false);
    }

    void replace_extensions(std::span<const Yaml> entries, std::vector<std::shared_ptr<const Form>>& forms) const {
        std::erase_if(forms, [&](const auto& form) { return is_among(entries, *form); });
        std::vector<Form> added;
        add(entries, added, true);
        for (Form& form : added)
            forms.push_back(std::make_shared<Form>(std::move(form)));
        if (forms.size() > most_forms)
            fail_settings(entries.back().span, Message("dialect.too_many_forms").with("limit", most_forms));
    }

    /// Each item names a construct, or quotes one template.
    static void remove(const Yaml& list, std::vector<Form>& forms) {
        std::vector<const Form*> left;
        for (const Form& form : forms)
            left.push_back(&form);
        for (const Yaml& item : list.items()) {
            const std::string wanted = item.text();
            if (std::erase_if(left, [&](const Form* form) { return form->name == wanted || form->text == wanted; }) > 0)
                continue;
            std::vector<std::string> known;
            for (const Form* form : left) {
                known.push_back(form->name);
                known.push_back(form->text);
            }
            fail_settings(item.span, Message("dialect.nothing_to_remove").with("name", wanted), suggest(wanted, known));
        }
        std::erase_if(forms, [&](const Form& form) { return !std::ranges::binary_search(left, &form); });
    }

private:
    static bool is_among(std::span<const Yaml> entries, const Form& form) {
        return std::ranges::count(entries, form.name, &Yaml::key) > 0;
    }

    bool is_builtin(std::string_view name) const {
        return std::ranges::count(dialect_.builtins, name, &Builtin::name) > 0;
    }

    const Construct& construct_named(std::string_view name, Span where) const {
        if (const Construct* construct = find_construct(name)) return *construct;
        if (library_.at("functions").find(name) || is_builtin(name)) return library_call_construct();
        std::vector<std::string> known = library_.at("functions").keys();
        for (const Construct& construct : constructs())
            known.emplace_back(construct.name);
        fail_settings(where, Message("dialect.unknown_construct").with("name", name),
                      suggest(name, known).value_or(Message("hint.constructs")));
    }

    const Yaml& library_;
    const Dialect& dialect_;
};

void check_library_ids(const Yaml& file, const Yaml& library) {
    const Yaml* additions = file.find("add");
    const Yaml* removals = file.find("remove");
    for (const auto* section : {"functions", "types", "methods"}) {
        if (!file.find(section) && !(additions && additions->find(section)) && !(removals && removals->find(section)))
            continue;
        const auto known = library.at(section).keys();
        for (const Yaml* holder : {&file, additions})
            if (const Yaml* names = holder ? holder->find(section) : nullptr) names->allow_only(known);
        if (const Yaml* names = removals ? removals->find(section) : nullptr)
            for (const Yaml& name : names->items())
                name.choice(known);
    }
}

void settle_bodies(std::vector<Element>& elements, Accepts accepts) {
    for (Element& element : elements) {
        if (element.is_plain_body) element.accepts = accepts;
        if (!element.children.empty()) settle_bodies(element.children, accepts);
    }
}

bool is_needed(const Form& extension, const std::vector<Form>& own_forms) {
    std::vector<const Form*> namesakes;
    for (const Form& own : own_forms)
        if (own.construct == extension.construct && own.name == extension.name) namesakes.push_back(&own);
    bool needed = namesakes.empty();
    for_each_element(extension.elements, [&](const Element& element) {
        needed = needed || (element.hole &&
                            std::ranges::none_of(namesakes, [&](const Form* own) { return own->find(*element.hole); }));
    });
    return needed;
}

/// Runs for every file of a lineage, since any of them may bring or take away the block form.
void settle_forms(Dialect& dialect) {
    const Accepts body = dialect.has_own_form("block") ? Accepts::body : Accepts::statements;
    for (Form& form : dialect.own_forms)
        settle_bodies(form.elements, body);
    dialect.needed_extensions.clear();
    for (auto& extension : dialect.extension_forms) {
        bool has_plain_body = false;
        for_each_element(extension->elements, [&](const Element& each) { has_plain_body |= each.is_plain_body; });
        if (has_plain_body) {
            auto own = std::make_shared<Form>(*extension);
            settle_bodies(own->elements, body);
            extension = std::move(own);
        }
        if (dialect.syntax.extensions && is_needed(*extension, dialect.own_forms))
            dialect.needed_extensions.push_back(extension.get());
    }
}

} // namespace

std::string file_extension_of(const Yaml& file) {
    const std::string extension = file.at(file.find("file_extension") ? "file_extension" : "name").text();
    return extension.starts_with('.') ? extension.substr(1) : extension;
}

Dialect read_dialect(const Yaml& file, Dialect base, const Yaml& library) {
    file.require_format(dialect_format);
    if (!file.is_shipped())
        file.allow_only({"format",         "name",        "extends",     "abstract", "default",
                         "file_extension", "text",        "syntax",      "rules",    "display",
                         "manual",         "writing",     "words",       "forms",    "extensions",
                         "operators",      "functions",   "types",       "methods",  "add",
                         "remove",         "last_resort", "home_locale", "builtins", "builtins_written_in",
                         "equivalents",    "helpers"});
    Dialect dialect = std::move(base);
    dialect.name = file.at("name").text();
    dialect.is_abstract = file.find("abstract") && file.at("abstract").flag();
    dialect.is_last_resort = file.find("last_resort") && file.at("last_resort").flag();
    dialect.is_shipped = file.is_shipped();
    dialect.lineage.insert(dialect.lineage.begin(), &file);
    dialect.file_extension = file_extension_of(file);
    read_settings(file, dialect, library);

    if (const Yaml* home = file.find("home_locale")) dialect.home_locale = home->text();
    if (const Yaml* written_in = file.find("builtins_written_in")) dialect.builtins_written_in = written_in->text();
    read_builtins(file.entries("builtins"), dialect.builtins);

    for (const auto& [section, list] :
         {std::pair("equivalents", &dialect.equivalents), {"helpers", &dialect.helpers}}) {
        auto place = list->begin();
        for (const Yaml& entry : file.entries(section))
            place = list->insert(place, &entry) + 1;
    }

    const FormsReader forms(library, dialect);
    if (const Yaml* remove = file.find("remove")) {
        remove->allow_only({"forms", "operators", "functions", "types", "methods"});
        if (const Yaml* list = remove->find("forms")) FormsReader::remove(*list, dialect.own_forms);
        if (const Yaml* list = remove->find("operators")) remove_operators(*list, dialect);
    }
    forms.replace(file.entries("forms"), dialect.own_forms);
    forms.replace_extensions(file.entries("extensions"), dialect.extension_forms);
    if (const Yaml* operators = file.find("operators")) replace_operators(*operators, dialect);
    if (const Yaml* add = file.find("add")) {
        add->allow_only({"forms", "operators", "functions", "types", "methods"});
        forms.add(add->entries("forms"), dialect.own_forms, false);
        if (const Yaml* operators = add->find("operators")) add_operators(*operators, dialect);
    }
    settle_forms(dialect);
    if (!file.is_shipped()) check_library_ids(file, library);
    return dialect;
}

} // namespace koine
