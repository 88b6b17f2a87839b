#include "lib/io/dot/dot_reader.hpp"

#include "lib/io/dot/dot_parser.hpp"
#include "lib/io/dot/dot_tokens.hpp"

namespace retic {
namespace {

bool opens_graph(std::string_view text) {
    text = text.substr(0, 1000);
    DotToken token = take_dot_token(text);
    if (token.is("strict")) token = take_dot_token(text);
    if (token.is("digraph")) return take_graph_name(text);
    if (!token.is("graph")) return false;
    token = take_dot_token(text);
    return token.is("{") || (token.is_id() && take_dot_token(text).is("{"));
}

/// Takes one graph off `text`: up to its last brace or, if that is missing, up to the next graph.
std::string_view take_graph(std::string_view& text) {
    const char* start = text.data();
    for (int depth = 0; !text.empty();) {
        const std::string_view before = text;
        const DotToken token = take_dot_token(text);
        if (token.is("digraph") && depth > 0) text = before;
        if (token.is("digraph") && depth == 0) take_graph_name(text);
        if (token.is("{")) ++depth;
        if ((token.is("digraph") && depth > 0) || (token.is("}") && --depth <= 0)) break;
    }
    return {start, text.data()};
}

}  // namespace

bool is_dot(std::string_view head) {
    for (; !head.empty(); take_line(head)) {
        if (opens_graph(head)) return true;
    }
    return false;
}

Contents scan_dot(std::string_view text) {
    Contents contents;
    while (true) {
        std::string_view rest = text;
        const DotToken first = take_dot_token(rest);
        if (first.kind == DotToken::Kind::end) return contents;
        text.remove_prefix(first.text.data() - text.data());
        if (first.kind == DotToken::Kind::unclosed) {
            contents.add(Damage(first.text.data(), never_closed));
            text = rest;
        } else if (first.is(";") || first.kind == DotToken::Kind::html) {
            if (!first.is(";")) contents.pass_over(first.text);
            text = rest;
        } else if (first.is("digraph") || opens_graph(text)) {
            contents.add(first.text.data(),
                         [graph = take_graph(text)](Sketch& sketch) { parse_dot(graph, sketch); });
        } else if (const std::string_view line = take_line(text);
                   contains(line, "->") || contains(line, "}")) {
            // The graph before it was closed too early, and is not whole.
            if (!contents.entries.empty()) contents.entries.pop_back();
            contents.add(Damage(line.data(), "this stands outside any digraph { ... }"));
        } else {
            contents.pass_over(line);
        }
    }
}

}  // namespace retic
