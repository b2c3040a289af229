// A task's Markdown as elements. HTML, links and pictures stay text, since a task may come from any link.
import { Lexer, type MarkedToken, type Token } from "marked";
import { make } from "./dom";

function nodesOf(tokens: Token[] = []): (Node | string)[] {
  return (tokens as MarkedToken[]).flatMap((token) => {
    switch (token.type) {
      case "heading":
        return make("h3", "", ...nodesOf(token.tokens));
      case "paragraph":
        return make("p", "", ...nodesOf(token.tokens));
      case "strong":
      case "em":
      case "blockquote":
        return make(token.type, "", ...nodesOf(token.tokens));
      case "list":
        return make(token.ordered ? "ol" : "ul", "", ...token.items.map((item) => make("li", "", ...nodesOf(item.tokens))));
      case "table":
        return make("table", "", ...[token.header, ...token.rows].map((row) => make("tr", "", ...row.map((cell) => make(cell.header ? "th" : "td", "", ...nodesOf(cell.tokens))))));
      case "code":
        return make("pre", "", token.text);
      case "codespan":
        return make("code", "", token.text);
      case "br":
        return make("br");
      case "text":
        return token.tokens ? nodesOf(token.tokens) : token.raw;
      case "escape":
        return token.raw.slice(1);
      default:
        return token.raw;
    }
  });
}

export const fromMarkdown = (text: string): (Node | string)[] => nodesOf(Lexer.lex(text));
