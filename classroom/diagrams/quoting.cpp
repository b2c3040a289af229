#include "classroom/diagrams/quoting.hpp"

#include "parser/source/unicode.hpp"

#include <algorithm>

namespace koine {
namespace {

bool holds_statements(const Part& part) {
    return part.role == Role::clause || part.node->kind == Kind::block;
}

bool opens_block(const Token& token) {
    return token.is('{') || token.is(':') || token.is(';');
}

} // namespace

uint32_t Quoter::token_at(uint32_t offset) const {
    return std::min(tokens_.tokens.first_from(offset), tokens_.tokens.size() - 1);
}

Caption Quoter::between(uint32_t begin, uint32_t end) const {
    std::string text;
    uint32_t copied = begin;
    for (uint32_t at = token_at(begin); tokens_[at].type != Token::Type::end && tokens_[at].end <= end; ++at) {
        const Token token = tokens_[at];
        if (token.end <= copied) continue;
        if (token.space_before && !text.empty()) text += ' ';
        const uint32_t from = token.space_before ? std::max(copied, token.begin) : copied;
        text += tokens_.file->text().substr(from, token.end - from);
        copied = token.end;
    }
    return {text, begin, end};
}

Caption Quoter::whole(const Node& node) const {
    std::string text;
    uint32_t from = node.span().begin;
    walk(node, [&](const Node& inner) {
        const Node* body = inner.kind == Kind::function ? inner.find(Role::body) : nullptr;
        if (!body || body->parts.empty() || body->span().begin < from) return true;
        text += between(from, body->span().begin).text + " … ";
        from = body->span().end;
        return false;
    });
    return {text + between(from, node.span().end).text, node.span().begin, node.span().end};
}

Caption Quoter::head(const Node& node) const {
    uint32_t limit = node.span().end;
    for (const Part& part : node.parts)
        if (holds_statements(part) && !part.node->parts.empty()) limit = std::min(limit, part.node->span().begin);
    uint32_t end = tokens_[token_at(node.span().begin)].end;
    for (const Part& part : node.parts)
        if (!holds_statements(part) && part.node->span().end <= limit) end = std::max(end, part.node->span().end);
    int open = 0;
    for (uint32_t at = token_at(node.span().begin); tokens_[at].type != Token::Type::end; ++at) {
        const Token token = tokens_[at];
        if (token.end > end && (token.end > limit || (open == 0 && (token.starts_line || opens_block(token))))) break;
        open += (token.is('(') ? 1 : 0) - (token.is(')') ? 1 : 0);
        end = std::max(end, token.end);
    }
    return between(node.span().begin, end);
}

Caption Quoter::tail(const Node& loop) const {
    const Node& body = loop[Role::body];
    const uint32_t limit = body.parts.empty() ? tokens_[token_at(loop.span().begin)].end : body.span().end;
    uint32_t at = token_at(loop[Role::condition].span().begin);
    while (at > 0 && !tokens_[at].starts_line && tokens_[at - 1].begin >= limit && !tokens_[at - 1].is('}'))
        --at;
    return between(tokens_[at].begin, loop.span().end);
}

Caption Quoter::lead_in(const Node& block, const Node* name) const {
    uint32_t last = token_at(name ? name->span().end : block.span().begin);
    if (name && tokens_[last].is(')')) ++last;
    while (last > 1 && opens_block(tokens_[last - 1]))
        --last;
    uint32_t first = std::max(last, 1U) - 1;
    const uint32_t end = tokens_[first].end;
    while (first > 0 && !tokens_[first].starts_line && !tokens_[first - 1].is('}'))
        --first;
    return between(tokens_[first].begin, end);
}

} // namespace koine
