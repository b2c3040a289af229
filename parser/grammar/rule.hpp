// The bridge to Spirit X3. A grammar that is known only at run time cannot be one expression template, so each X3
// expression is type-erased and stored once, and a Rule points at it. Rules then compose with X3's own operators.
#pragma once

#include "parser/grammar/parse_state.hpp"

#include <boost/spirit/home/x3/auxiliary/any_parser.hpp>
#include <boost/spirit/home/x3/auxiliary/eps.hpp>
#include <boost/spirit/home/x3/operator.hpp>

#include <deque>

namespace koine {

namespace x3 = boost::spirit::x3;

using ParseContext = x3::context<struct ParseStateTag, ParseState>;
using AnyParser = x3::any_parser<Cursor, x3::unused_type, ParseContext>;

/// Makes an X3 parser of `bool read(Cursor&, ParseState&)`. Nodes go to the capture stack, so there is no attribute.
template <class Read>
struct Primitive : x3::parser<Primitive<Read>> {
    using attribute_type = x3::unused_type;
    static constexpr bool has_attribute = false;

    explicit Primitive(Read read) : read(std::move(read)) {}

    template <class RuleContext, class Attribute>
    bool parse(Cursor& first, const Cursor& /*last*/, const ParseContext& context, RuleContext&& /*rule_context*/,
               Attribute&& /*attribute*/) const {
        return read(first, x3::get<ParseStateTag>(context));
    }

    Read read;
};

/// Copying an any_parser clones all that it holds; copying this does not.
struct RulePointer {
    AnyParser* target = nullptr;

    bool operator()(Cursor& at, ParseState& state) const {
        x3::unused_type attribute;
        return target->parse(at, Cursor{}, ParseContext(state), x3::unused, attribute);
    }
};

using Rule = Primitive<RulePointer>;

class RuleStore {
public:
    /// A rule to be defined later, so that rules can refer to each other.
    Rule declare() { return Rule(RulePointer{std::addressof(parsers_.emplace_back())}); }

    template <class Parser>
    void define(const Rule& rule, const Parser& parser) {
        *rule.read.target = AnyParser(parser);
    }

    template <class Parser>
    Rule keep(const Parser& parser) {
        return Rule(RulePointer{std::addressof(parsers_.emplace_back(parser))});
    }

    /// `read` must leave the cursor where it was if it fails.
    template <class Read>
    Rule primitive(Read read) {
        return keep(Primitive<Read>(std::move(read)));
    }

    /// `make` is called when the rule is first tried. A short program needs few of a dialect's forms.
    template <class Make>
    Rule lazy(Make make) {
        return primitive([make, &made = made_.emplace_back()](Cursor& at, ParseState& state) {
            if (!made.target) made = make().read;
            return made(at, state);
        });
    }

    Rule first_of(const std::vector<Rule>& alternatives);

    /// For a rule that captures one node: runs it at most once at each token.
    Rule memoised(const Rule& rule);
    /// Counts as a level of nesting.
    Rule nested(const Rule& rule);
    Rule within(Surroundings surroundings, const Rule& rule);
    /// Notes what was wanted, should the rule fail.
    Rule expecting(Expectation::What what, const Rule& rule);

private:
    std::deque<AnyParser> parsers_;
    std::deque<RulePointer> made_;
};

} // namespace koine
