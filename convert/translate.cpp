#include "convert/translate.hpp"

#include "convert/inference/tree_queries.hpp"
#include "convert/tools/library_names.hpp"
#include "convert/tools/plain_writing.hpp"
#include "convert/tools/text_edits.hpp"
#include "convert/tools/typed_input.hpp"
#include "parser/grammar/reordering.hpp"
#include "parser/project/salvage.hpp"
#include "parser/source/unicode.hpp"
#include "parser/tree/side_table.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

/// What each node means, apart from its spelling.
std::vector<std::tuple<Kind, Operation, size_t, std::string>> meaning_of(const Salvage& salvage) {
    std::vector<std::tuple<Kind, Operation, size_t, std::string>> nodes;
    walk(std::as_const(*salvage.program.root), [&](const Node& node) {
        const bool is_library = node.binding() && node.binding()->candidates.empty();
        nodes.emplace_back(node.kind, node.operation, node.parts.size(),
                           is_library                        ? node.binding()->library
                           : node.kind == Kind::library_call ? node.text()
                                                             : "");
        return true;
    });
    return nodes;
}

class Translator {
public:
    Translator(const Salvage& salvage, const Language& source, const Language& target, const ConversionOptions& options,
               int care)
        : salvage_(salvage), source_(source.vocabulary), target_(target.vocabulary), care_(care),
          is_shared_(!options.shared_words.empty()), names_(target_, all_words(options)) {
        survey();
        for (const KeywordUse& use : salvage.keywords)
            keyword(use);
        traverse(
            std::as_const(*salvage.program.root),
            [&](const Node& node, const Node& parent, Role role) { library_name(node, parent, role); },
            [](const Node& /*node*/) {});
        walk(std::as_const(*salvage.program.root), [&](const Node& node) {
            own_name(node);
            return true;
        });
        header(target.locale());
    }

    std::vector<TextEdit> edits;
    std::vector<Diagnostic> notes;

private:
    NameSet all_words(const ConversionOptions& options) const {
        NameSet words = words_of(*salvage_.program.source, source_);
        words.insert(options.shared_words.begin(), options.shared_words.end());
        return words;
    }

    void survey() {
        bool has_instances = is_shared_;
        walk(std::as_const(*salvage_.program.root), [&](const Node& node) {
            has_instances |= node.kind == Kind::instance;
            if (node.kind == Kind::field) attributes_.insert(node[Role::name].text());
            if (node.kind == Kind::assign && node[Role::target].kind == Kind::attribute)
                attributes_.insert(node[Role::target][Role::name].text());
            if (node.kind == Kind::call && node[Role::callee].kind == Kind::name)
                called_.insert(node[Role::callee].text());
            return true;
        });
        for (const Variable& variable : salvage_.program.variables) {
            variables_.insert(variable.name);
            if (has_instances) attributes_.insert(variable.name);
        }
    }

    static std::string word_after(const Span& span) {
        const auto rest = trim(span.file->text().substr(span.end, 80));
        size_t end = 0;
        for (size_t next = 0; next < rest.size() && continues_name(next_code_point(rest, next));)
            end = next;
        return std::string(rest.substr(0, end));
    }

    void keyword(const KeywordUse& use) {
        const auto& phrases = target_.keyword(use.id).phrases;
        const auto whole =
            std::ranges::find_if(phrases, [](const Phrase& phrase) { return phrase.closing_words.empty(); });
        std::string word = target_.written_after(use.opener, use.id);
        if (whole != phrases.end() && word.find(phrase_gap) != std::string::npos) word = whole->text;
        if (use.after_gap) word.clear();
        if (const auto inflected = target_.written_with_type(use.id, source_.find_type(word_after(use.span))))
            word = *inflected;
        const auto typed = use.span.text();
        const std::string written = source_.written_keyword(use.id);
        if (typed.size() > 1 && typed == to_upper(typed) && typed != to_lower(typed) && written != to_upper(written) &&
            source_.dialect().syntax.keywords_ignore_case)
            word = to_upper(word, target_.locale().code());
        Span span = use.span;
        if (typed.empty() && !word.empty()) word.insert(0, 1, ' ');
        const auto is_space_at = [&](size_t at) {
            return at < span.file->text().size() && span.file->text()[at] == ' ';
        };
        if (!typed.empty() && word.empty() && use.opener == use.id && !use.after_gap && is_space_at(span.end))
            ++span.end;
        else if (!typed.empty() && word.empty() && is_space_at(span.begin - 1))
            --span.begin;
        edits.push_back({span, word});
    }

    void library_name(const Node& node, const Node& parent, Role role) {
        if (node.kind == Kind::call && parent.kind == Kind::block) statements_.insert(&node);
        if (node.written.implicit || node.written.supplied) return;
        if (node.kind == Kind::name && node.binding() && node.binding()->candidates.empty() &&
            !node.binding()->library.empty()) {
            const std::string name =
                function_name(node.binding()->library, target_, role == Role::callee && statements_.contains(&parent));
            needed_.insert(name);
            edits.push_back({node.span(), name});
        }
        if (node.kind != Kind::attribute || node.text().empty()) return;
        const bool may_be_own = attributes_.contains(node[Role::name].text()) && may_be_record(node[Role::object]);
        if (const auto name =
                method_name(node, may_be_own, source_, target_, attributes_, holders_.type_of(node[Role::object]));
            !name.empty())
            edits.push_back({node[Role::name].span(), name});
    }

    bool may_be_record(const Node& object) const {
        const Variable* variable = sole_variable(object);
        if (!variable || variable->is_parameter) return object.kind != Kind::list && object.kind != Kind::text;
        return contains(*salvage_.program.root, [&](const Node& node) {
            const Node* target =
                is_expression(node.kind) || node.kind == Kind::block ? nullptr : node.find(Role::target);
            if (!target || !target->binding() ||
                std::ranges::count(target->binding()->candidates, variable, &Candidate::get) == 0)
                return false;
            const Node* value = node.kind == Kind::assign ? node.find(Role::value) : node.find(Role::type);
            if (value && value->kind == Kind::call) value = value->find(Role::callee);
            const bool is_library = value && value->binding() && value->binding()->candidates.empty();
            return !value || !(is_library || value->kind == Kind::list || value->kind == Kind::text ||
                               value->kind == Kind::dictionary);
        });
    }

    bool must_go(const std::string& name) const {

        return !names_.is_allowed(name) || (needed_.contains(name) && variables_.contains(name)) ||
               (called_.contains(name) && names_.starts_form(name, true)) || (care_ == 1 && names_.starts_form(name)) ||
               (care_ > 1 && (target_.word_id(name) != 0 || !target_.functions().find(name).empty()));
    }

    void own_name(const Node& node) {
        const Node& name = node.kind == Kind::attribute || node.kind == Kind::field ? node[Role::name] : node;
        const bool is_label = &name != &node;
        if (node.written.supplied) return;
        if (is_label ? !attributes_.contains(name.text()) : !is_variable(node.kind) || node.written.implicit) return;
        if (name.binding() && name.binding()->candidates.empty() && !name.binding()->library.empty()) return;
        if (!must_go(name.text()) || (is_label && !variables_.contains(name.text()) && names_.is_allowed(name.text())))
            return;
        const auto [entry, is_new] = renamed_.try_emplace(name.text());
        if (is_new) {
            entry->second = names_.make(name.text());
            notes.push_back(
                {Message("convert.renamed").with("from", name.text()).with("to", entry->second), name.span()});
        }
        edits.push_back(
            {{name.span().file, name.span().end - static_cast<uint32_t>(name.text().size()), name.span().end},
             entry->second});
    }

    void header(const Locale& locale) {
        const Header header = read_header(*salvage_.program.source, {source_.locale().code()});
        if (header.locale) edits.push_back({header.locale.span, locale.code()});
    }

    const Salvage& salvage_;
    const Vocabulary& source_;
    const Vocabulary& target_;
    int care_;
    bool is_shared_;
    FreshNames names_;
    NameSet attributes_, variables_, called_, needed_;
    HolderTypes holders_{*salvage_.program.root};
    NodeSet statements_;
    std::map<std::string, std::string> renamed_;
};

} // namespace

Conversion translate(const Reading& reading, const Language& target, const ConversionOptions& options) {
    const Language& source = *reading.language;
    if (&source == &target && !source.dialect().syntax.mixed_locales && reading.program)
        return {std::string(reading.typed()), {}, {}};
    const std::string plain = in_plain_writing(*reading.source, source.vocabulary);
    const bool is_plain = plain == reading.source->text();
    const std::string_view typed = is_plain ? reading.typed() : plain;
    const Salvage salvage(is_plain ? reading.source : make_source(reading.source->name(), plain), source);
    constexpr int most_care = 2;
    for (int care = 0; care <= most_care; ++care) {
        Translator translator(salvage, source, target, options, care);
        const auto result = make_source({}, apply_edits(plain, translator.edits));
        if (salvage.errors.empty() && meaning_of(Salvage(result, target)) != meaning_of(salvage)) continue;
        // Such a question names an attribute in a text, which only a whole conversion keeps in step.
        if (!translator.notes.empty() && salvage.errors.empty() && contains(*salvage.program.root, asks_for_attribute))
            break;
        if (auto note = note_on_typed_input(*salvage.program.root, source.vocabulary, target.vocabulary))
            translator.notes.push_back(*note);
        for (Diagnostic error : salvage.errors) {
            error.note = Message("hint.left_as_it_is");
            translator.notes.push_back(std::move(error));
        }
        return {
            in_spoken_order(apply_edits(typed, translator.edits), target.vocabulary), std::move(translator.notes), {}};
    }
    return convert(reading, target, options);
}

} // namespace koine
