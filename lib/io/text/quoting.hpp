#pragma once

#include <string>
#include <string_view>

#include "lib/io/text/text.hpp"

namespace retic {

/// Quotes and comments as Newick and NEXUS write them.

constexpr std::size_t unclosed = std::string_view::npos;

/// The bytes of the opening quote at `at`: 1 for ' or ", 2 for the ''name'' that SplitsTree may write,
/// 3 for a word processor's ‘ or “, else 0.
inline std::size_t quote_size(std::string_view text, std::size_t at) {
    if (at >= text.size()) return 0;
    if (text[at] == '\'' && at + 2 < text.size() && text[at + 1] == '\'' && is_word_part(text[at + 2]))
        return 2;
    if (text[at] == '\'' || text[at] == '"') return 1;
    return text[at] == '\xE2' && (text.substr(at, 3) == "‘" || text.substr(at, 3) == "“") ? 3 : 0;
}

/// The position after the quoted name that begins at `at`. A doubled quote stands for itself. A name may
/// hold a line end, but not after a semicolon: there a lost quote would swallow the next network.
std::size_t quoted_end(std::string_view text, std::size_t at);

/// `text` between two of `quote`, with each one inside it doubled.
std::string in_quotes(std::string_view text, char quote);

/// `text` with each doubled `quote` made single.
std::string undoubled(std::string_view text, char quote);

/// The position after the comment in square brackets that begins at `at`. Comments nest, and a quoted
/// value in an annotation, as in [&key="a]b"], may hold brackets.
std::size_t comment_end(std::string_view text, std::size_t at, bool within_line = false);

/// The number that `key` has in an annotation such as [&height=1,gamma=0.3] or [&a=1, &b = 2].
std::optional<double> annotated_number(std::string_view comment, std::string_view key);

/// The support among the comments and values of an inner node: [&posterior=0.9] of BEAST and RevBayes,
/// [&prob=0.9] of MrBayes, [&&NHX:B=90], or the :0.1[90] of RAxML.
std::optional<double> support_in_comments(std::string_view text);

/// comment_end for a scan that goes on after an unclosed comment, and must still take linear time.
class CommentFinder {
public:
    explicit CommentFinder(std::string_view text) : text_(text) {}
    std::size_t end(std::size_t at, bool within_line = false);

private:
    std::string_view text_;
    bool ran_off_the_end_ = false;
    std::size_t bad_line_end_ = 0;
};

}  // namespace retic
