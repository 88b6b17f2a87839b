#include "lib/io/nexus/nexus_reader.hpp"

#include <fmt/format.h>

#include "lib/io/newick/newick_reader.hpp"
#include "lib/io/newick/syntax/newick_extent.hpp"
#include "lib/io/nexus/nexus_matrix.hpp"
#include "lib/io/nexus/splitstree_reader.hpp"
#include "lib/support/names.hpp"

namespace retic {
namespace {

bool opens_nexus(std::string_view line) {
    line = trimmed(line);
    if (starts_with_keyword(line, "#nexus")) return true;
    if (!is_keyword(take_word(line), {"begin"}) || !contains(line, ";")) return false;
    return is_keyword(trimmed(line.substr(0, line.find(';'))),
                      {"trees", "networks", "network", "taxa", "data"});
}

class NexusScanner {
public:
    explicit NexusScanner(std::string_view text)
        : text_(text), tokens_(text), extent_(text), taxa_(tokens_) {}

    Contents scan() && {
        skip_title();
        while (true) {
            const std::size_t start = tokens_.offset();
            const NexusToken command = tokens_.next();
            if (command.text.empty()) break;
            run(command, start);
        }
        contents_.declared_taxa = taxa_.all_names();
        if (unrooted_count_ == 0) return std::move(contents_);
        if (contents_.entries.empty()) {
            throw Damage(first_unrooted_,
                         "this is an unrooted split or haplotype network; Retic compares rooted networks");
        }
        contents_.left_out = counted(unrooted_count_, "unrooted split or haplotype network");
        return std::move(contents_);
    }

private:
    [[nodiscard]] std::size_t offset(const char* place) const { return place - text_.data(); }

    /// Lines above the header, unless they hold a network or open a comment.
    void skip_title() {
        std::vector<std::string_view> title;
        for (std::string_view rest = text_; !rest.empty();) {
            const std::string_view line = take_line(rest);
            if (opens_nexus(line)) {
                for (const std::string_view above : title) contents_.pass_over(above);
                return tokens_.seek(offset(line.data()));
            }
            if (contains(line, ");") || trimmed(line).starts_with('(') || trimmed(line).starts_with('['))
                return;
            if (!trimmed(line).empty()) title.push_back(line);
        }
    }

    void run(const NexusToken& command, std::size_t start) {
        if (command.text == ";") return;
        if (command.is("#nexus")) {
            taxa_.begin_file();
        } else if (command.is("begin")) {
            begin_block();
        } else if (is_keyword(command.text, {"end", "endblock"})) {
            block_ = {};
            matrix_ = NexusMatrix();
        } else if (command.is("translate")) {
            read_or_skip_translation(command);
        } else if (command.is("taxlabels")) {
            taxa_.read_taxon_labels();
        } else if (command.is("title") && !block_.empty()) {
            taxa_.read_title();
            tokens_.skip_command();
        } else if (command.is("link") && !block_.empty()) {
            taxa_.read_link();
        } else if (matrix_.is_of_taxa() && is_keyword(command.text, {"dimensions", "format"})) {
            matrix_.read_settings(tokens_);
        } else if (matrix_.is_of_taxa() && command.is("matrix") && !taxa_.has_block_labels()) {
            taxa_.declare_rows(matrix_.read_rows(tokens_, text_), matrix_.has_new_taxa());
        } else if (is_keyword(command.text, {"tree", "utree", "network"})) {
            read_definition(command);
        } else if (command.text == "(" && may_hold_trees()) {
            add_network(start, command, false);
        } else {
            skip_other(command);
        }
    }

    /// A run that was resumed writes trees after the end of its block.
    [[nodiscard]] bool may_hold_trees() const {
        return is_keyword(block_, {"", "trees", "networks", "network"});
    }

    void skip_other(const NexusToken& command) {
        const std::size_t start = offset(command.place());
        const std::string_view line =
            block_.empty() ? text_.substr(start, line_end(text_, start) - start) : ";";
        if (!contains(line, ";")) {
            contents_.pass_over(line);
            return tokens_.seek(start + line.size());
        }
        if (tokens_.skip_command() != nullptr && may_hold_trees()) {
            contents_.add(Damage(command.place(), fmt::format("expected TREE or NETWORK but found {}",
                                                              excerpt(command.text))));
        } else if ((may_hold_trees() || is_keyword(block_, {"taxa"})) &&
                   !is_keyword(command.text, {"dimensions", "properties", "format", "ids", "blockid", "id",
                                              "displaylabels"})) {
            contents_.pass_over(command.text);
        }
    }

    void begin_block() {
        block_ = tokens_.expect_name("the name of a block").text;
        taxa_.begin_block();
        matrix_ = NexusMatrix(block_);
        if (!is_keyword(block_, {"network"})) return;
        const char* start = block_.data();
        const NetworkBlock block = scan_network_block(text_.substr(tokens_.offset()));
        if (block.kind == NetworkBlock::Kind::newick) return;
        tokens_.seek(tokens_.offset() + block.text.size());
        if (block.kind == NetworkBlock::Kind::rooted) {
            contents_.add(start, [text = block.text](Sketch& sketch) { parse_network_block(text, sketch); });
        } else if (unrooted_count_++ == 0) {
            first_unrooted_ = start;
        }
    }

    /// A block of another name may still hold trees, or else give the command a form of its own.
    void read_or_skip_translation(const NexusToken& command) {
        try {
            taxa_.read_translation();
        } catch (const Damage&) {
            if (may_hold_trees()) throw;
            tokens_.seek(offset(command.place()));
            tokens_.skip_command();
        }
    }

    /// tree [*] name = newick;
    void read_definition(const NexusToken& command) {
        try {
            NexusToken token = tokens_.next();
            while (token.is_name() && !token.is("tree")) token = tokens_.next();
            if (token.is("tree") && tokens_.peek().text == "=") token = tokens_.next();
            if (token.text != "=")
                throw Damage(command.place(), "expected a name, '=' and a network after this");
            const std::size_t start = tokens_.offset();
            const NexusToken first = tokens_.peek();
            if (first.text == "(" || may_hold_trees()) return add_network(start, first, command.is("utree"));
        } catch (const Damage& damage) {
            if (may_hold_trees()) contents_.add(damage);
            if (may_hold_trees()) return tokens_.seek(line_end(text_, offset(damage.place())));
        }
        tokens_.seek(offset(command.place()));
        tokens_.skip_command();
    }

    void add_network(std::size_t start, const NexusToken& first, bool unrooted) {
        const std::size_t end = extent_.end(offset(first.place()));
        tokens_.seek(end);
        contents_.add(first.place(), [text = text_.substr(start, end - start), naming = taxa_.naming(),
                                      unrooted](Sketch& sketch) {
            if (unrooted) sketch.rooting = Rooting::unrooted;
            read_newick(text, sketch, naming.get());
        });
    }

    std::string_view text_;
    NexusTokens tokens_;
    NewickExtent extent_;
    Contents contents_;
    std::string_view block_;
    NexusTaxa taxa_;
    NexusMatrix matrix_;
    std::size_t unrooted_count_ = 0;
    const char* first_unrooted_ = nullptr;
};

}  // namespace

bool is_nexus(std::string_view head) {
    while (!head.empty()) {
        if (opens_nexus(take_line(head))) return true;
    }
    return false;
}

Contents scan_nexus(std::string_view text) {
    return NexusScanner(text).scan();
}

}  // namespace retic
