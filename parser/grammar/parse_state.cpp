#include "parser/grammar/parse_state.hpp"

namespace koine {
namespace {

/// Later passes recurse over the tree. This bounds what nesting does not, such as a.b.c.d without end.
constexpr int tallest_tree = 6 * deepest_nesting;

} // namespace

ParseState::ParseState(const TokenList& tokens, Program& program, const ParseOptions& options)
    : tokens(tokens), program(program), options(options) {}

void ParseState::capture(Cursor& at, Capture capture) {
    if (at.captures == captures_.size()) captures_.emplace_back();
    captures_[at.captures++] = capture;
}

std::span<Capture> ParseState::captures_between(const Cursor& start, const Cursor& end) {
    return std::span(captures_).subspan(start.captures, end.captures - start.captures);
}

void ParseState::pass_terminal(Cursor& at, const Terminal& terminal, uint32_t end, Operation operation) {
    Node* keyword = nullptr;
    if (options.keep_keywords && terminal.type == Token::Type::word) {
        // A word that this language leaves out stands at the end of the one before.
        const uint32_t after_previous = at.token > 0 ? tokens[at.token - 1].end : 0;
        keyword = &program.make(Kind::label, end > at.token ? tokens.span(at.token, end)
                                                            : Span{tokens.file, after_previous, after_previous});
        keyword->set_text(terminal.keyword);
        keyword->written.implicit = terminal.after_gap;
    }
    if (keyword || operation != Operation::none) capture(at, {keyword, Role::keyword, operation, 0, at.token});
    at.after_hole &= end == at.token;
    at.needs_closer &= end == at.token;
    at.token = end;
}

Node& ParseState::capture_token(Cursor& at, Kind kind, std::string_view text) {
    Node& node = program.make(kind, tokens.span(at.token, at.token + 1));
    node.set_text(program.shared(text));
    capture(at, {&node, Role::value, Operation::none, 0, at.token});
    ++at.token;
    return node;
}

Node& ParseState::reduce(Cursor& at, Kind kind, uint32_t first_capture, uint32_t first_token) {
    Node& node = program.make(kind, tokens.span(first_token, std::max(at.token, first_token + 1)));
    const auto parts = captures_between({0, first_capture}, at);
    node.parts.reserve(std::ranges::count_if(parts, [](const Capture& part) { return part.node != nullptr; }));
    uint16_t height = 0;
    for (const Capture& part : parts) {
        if (part.operation != Operation::none) node.operation = part.operation;
        if (!part.node) continue;
        node.add(part.role, *part.node);
        const bool continues_chain = part.role == Role::left && part.node->kind == Kind::binary;
        height = std::max<uint16_t>(height, part.height + (continues_chain ? 0 : 1));
    }
    if (height > tallest_tree) fail_too_deep(at.token - 1);
    at.captures = first_capture;
    capture(at, {&node, Role::value, Operation::none, height, first_token});
    return node;
}

void ParseState::expect(const Expectation& expectation, uint32_t failed_at) {
    if (failed_at < farthest_) return;
    if (failed_at > farthest_) expected_.clear();
    farthest_ = failed_at;
    expected_.push_back(expectation);
}

void ParseState::fail_too_deep(uint32_t token) const {
    fail_limit(tokens.span(token, token + 1), Message("limit.nesting").with("limit", deepest_nesting),
               Message("hint.nesting"));
}

} // namespace koine
