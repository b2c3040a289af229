// Builds the X3 parsers of one dialect in one locale. The work is split by what is built:
// form_rules.cpp (one template), expression_rules.cpp and statement_rules.cpp (how the templates combine),
// block_rules.cpp (where a block ends) and prose_rules.cpp (holes that take free words).
#pragma once

#include "parser/grammar/rule.hpp"

namespace koine {

class Generator {
public:
    explicit Generator(const Vocabulary& vocabulary);

    /// Captures the block of a whole file.
    bool read_file(Cursor& at, ParseState& state) const { return file_.read(at, state); }

    /// The words that end or divide a block.
    const std::vector<const Terminal*>& closers() const { return own_closers_; }

private:
    /// Where a form's part may stand in relation to the part before it.
    enum class Placement : uint8_t { anywhere, same_line, continued, touching, next_line_too, further_right };

    /// An element with what its position in the form says about it.
    struct Piece {
        const Element* element = nullptr;
        Placement placement = Placement::same_line;
        bool is_first = false;
        bool closes = false;
        bool is_optional = false;
        Surroundings surroundings;
        std::vector<Piece> children;
    };
    using Pieces = std::span<const Piece>;
    struct FormUse {
        const Form* form;
        Rule ending;             ///< What must hold after the form.
        bool any_target = false; ///< Reads what cannot be assigned to as well, for a better message later.
    };

    static bool is_placed(Placement placement, const Cursor& at, const ParseState& state);

    /// For what goes on after an operator or a comma.
    Placement continuation() const { return syntax_.end_words_too ? Placement::further_right : Placement::continued; }

    // form_rules.cpp
    Rule forms(const std::vector<const Form*>& forms, const Rule& ending, bool any_target = false);
    Rule when_opened(const Form& form, const Rule& rule);
    Rule form_variants(const Form& form, const Rule& ending, bool any_target);
    Rule form_rule(const FormUse& use, const std::vector<Element>& elements, Operation operation);
    std::vector<Piece> lay_out(const Form& form, const std::vector<Element>& elements);
    Rule sequence(const FormUse& use, Pieces pieces, Rule rest);
    Rule word_or_symbol(const FormUse& use, const Piece& piece, const Element& element, Pieces pieces, const Rule& tail,
                        const Rule& rest);
    bool opens_statement(const std::string& keyword);
    Rule echo_rule(const Hole& hole);
    Rule terminal_rule(const Terminal& terminal, Placement placement, bool quiet);
    Rule hole_rule(const FormUse& use, const Piece& piece);
    Rule hole_content(const FormUse& use, const Element& hole);
    Rule clauses(std::string_view construct);
    Terminal& make_terminal(const Element& element);
    Terminal plain_terminal(const Element& element) const;

    // expression_rules.cpp
    void define_expressions();
    Rule name_rule(Kind kind, bool refuse_reserved);
    Rule literal_rule();
    Rule type_rule(bool must_be_known);
    Rule operator_rule(const OperatorLevel& level);
    Rule after_operator(const Rule& operand);
    Rule binary_level(const OperatorLevel& level, const Rule& tighter);

    // statement_rules.cpp
    void define_statements();
    void collect_spellings();
    Rule statement_end_rule();
    Rule separators_rule();
    Rule at_any(std::vector<const Terminal*> terminals);
    const std::vector<const Terminal*>& statement_words();
    /// These may follow a head with nothing between.
    const std::vector<const Terminal*>& simple_statement_words();
    std::vector<const Terminal*> openers_of(const std::vector<const Form*>& forms);

    // block_rules.cpp
    void collect_closers();
    Rule at_closer_of(const Construct* owner);
    Rule statements(const Construct* owner);
    Rule lines_of(const Rule& item);
    Rule indented_lines(const Rule& item);
    Rule indented_or_level_lines(const Rule& item);
    Rule noting_level_block(const Rule& lines);
    Rule at_indented_block();
    Rule as_block(const Rule& content);

    // template_rules.cpp
    Rule template_rule();

    // prose_rules.cpp
    Rule annotation_rule(const Form& form, const Element& hole);
    Rule remark_rule();
    Rule lone_operand_rule();

    template <class Predicate>
    std::vector<const Form*> forms_where(Predicate wanted) const {
        std::vector<const Form*> found;
        found.reserve(forms_.size());
        std::copy_if(forms_.begin(), forms_.end(), std::back_inserter(found),
                     [&](auto* form) { return wanted(*form); });
        return found;
    }

    const Vocabulary& vocabulary_;
    const Dialect& dialect_;
    const Syntax& syntax_;
    std::vector<const Form*> forms_;

    std::deque<Terminal> terminals_;
    std::vector<Terminal::Spelling> long_phrases_, long_symbols_; ///< Those of several tokens.
    std::vector<std::pair<const Operator*, Terminal>> long_operators_;
    // What lazy rules refer to.
    std::deque<std::vector<Element>> forms_with_operator_;
    std::deque<std::vector<Piece>> layouts_;
    std::vector<const Terminal*> own_closers_;
    std::vector<const Terminal*> extension_closers_;
    std::optional<std::vector<const Terminal*>> statement_words_, simple_statement_words_;
    std::multimap<const Construct*, const Terminal*> closers_by_construct_;

    RuleStore rules_;
    Rule nothing_ = rules_.keep(x3::eps);
    Rule expression_ = rules_.declare();
    Rule operators_ = rules_.declare(); ///< An expression without assignment.
    Rule operand_ = rules_.declare();   ///< An expression without operators.
    Rule statement_ = rules_.declare();
    Rule loop_header_statement_ = rules_.declare();
    Rule statement_at_closer_ = rules_.declare();
    Rule worded_statement_ = rules_.declare();
    Rule statement_end_ = rules_.declare();
    Rule at_closer_ = rules_.declare(); ///< Of any block.
    Rule separators_ = rules_.declare();
    Rule file_ = rules_.declare();
    std::map<std::string_view, Rule> clauses_;
    std::map<const Construct*, Rule> statement_lists_;
};

} // namespace koine
