#include "lib/io/newick/newick_scanner.hpp"

#include <algorithm>

#include "lib/io/newick/newick_reader.hpp"
#include "lib/io/newick/syntax/newick_prose.hpp"
#include "lib/io/programs/program.hpp"
#include "lib/io/text/row.hpp"
#include "lib/io/text/text.hpp"
#include "lib/support/names.hpp"

namespace retic {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

class NewickScanner {
public:
    explicit NewickScanner(std::string_view text)
        : text_(text), extent_(text), prose_(text, extent_), found_{text} {}

    Findings scan() && {
        for (; at_ < text_.size(); ++at_) scan_line();
        return std::move(found_);
    }

private:
    /// What has been passed since the start of the line, or since the last network on it.
    struct Stretch {
        std::size_t comments = nowhere;  // those right before the position, which belong to a network there
        std::size_t prose = nowhere;
        std::size_t stray_parenthesis = nowhere;
    };

    void scan_line() {
        line_ = at_;
        Stretch stretch;
        bool has_network = false;
        std::size_t first_prose = nowhere;
        while (at_ < text_.size() && text_[at_] != '\n') {
            const bool is_first = stretch.prose == nowhere && !has_network;
            if (is_blank(text_[at_])) {
                ++at_;
            } else if (const auto range = prose_.range_end(at_)) {
                pass_prose(stretch, *range);
            } else if (const auto end = comment_end(is_first)) {
                stretch.comments = std::min(stretch.comments, at_);
                at_ = *end;
            } else if (is_first && skip_comment_line()) {
                return;
            } else if (const auto network = network_end(stretch, is_first)) {
                if (!end_prose(stretch, has_network)) first_prose = std::min(first_prose, stretch.prose);
                add_network(std::min(stretch.comments, at_), *network, stretch.prose != nowhere);
                has_network = true;
                stretch = {};
            }
        }
        if (!end_prose(stretch, has_network)) first_prose = std::min(first_prose, stretch.prose);
        if (first_prose == nowhere) return;
        if (has_network) found_.networks.back().prose = found_.prose.size();
        found_.prose.push_back(text_.data() + first_prose);
        if (!has_network) refuse_name_table(first_prose);
    }

    std::optional<std::size_t> comment_end(bool may_span_lines) {
        const std::size_t end = text_[at_] == '[' ? extent_.comments().end(at_, !may_span_lines) : unclosed;
        if (end == unclosed) return std::nullopt;
        return end;
    }

    bool skip_comment_line() {
        if (text_[at_] != '#' && text_[at_] != '/') return false;
        const std::string_view line = text_.substr(at_, line_end(text_, at_) - at_);
        // A network that has lost its beginning may start with a hybrid's tag.
        if (std::ranges::count(line, ')') > std::ranges::count(line, '(') && line.ends_with(';') &&
            !line.starts_with("# "))
            return false;
        if (!is_comment_line(line)) return false;
        if (contains(line, ");")) found_.prose.push_back(line.data());
        at_ += line.size();
        return true;
    }

    /// The end of the network that begins here. If none does, moves on over prose.
    std::optional<std::size_t> network_end(Stretch& stretch, bool is_first) {
        std::size_t next = at_ + 1;
        if (text_[at_] == '(') {
            const auto remark = prose_.remark_end(at_, stretch.prose != nowhere);
            if (!remark) return extent_.end(at_);
            next = *remark;
        } else if (is_first && !starts_with_keyword(text_.substr(at_), "end;")) {
            if (const auto end = extent_.lone_leaf_end(at_)) return end;
        }
        if (text_[at_] == ')') stretch.stray_parenthesis = std::min(stretch.stray_parenthesis, at_);
        pass_prose(stretch, next);
        return std::nullopt;
    }

    void pass_prose(Stretch& stretch, std::size_t end) {
        stretch.prose = std::min(stretch.prose, at_);
        stretch.comments = nowhere;
        at_ = end;
    }

    /// Records the prose as damage if it is the rest of a network, and tells whether it is.
    bool end_prose(const Stretch& stretch, bool follows_network) {
        if (stretch.stray_parenthesis == nowhere) return false;
        if (!prose_.is_network_tail(stretch.prose, at_)) return false;
        // After a semicolon in the middle of a network, both halves are one fault.
        if (follows_network) found_.networks.pop_back();
        add(stretch.stray_parenthesis, at_).stray_parenthesis = text_.data() + stretch.stray_parenthesis;
        return true;
    }

    void refuse_name_table(std::size_t start) const {
        std::string_view line = text_.substr(start, at_ - start);
        if (!is_keyword(take_word(line), {"translate", "taxlabels"})) return;
        throw Damage(text_.data() + start,
                     "a table of names outside NEXUS; begin the file with '#NEXUS' and 'begin trees;'");
    }

    Finding& add(std::size_t begin, std::size_t end) {
        return found_.networks.emplace_back(
            Finding{.text = text_.substr(begin, end - begin), .lead = text_.substr(line_, begin - line_)});
    }

    void add_network(std::size_t begin, std::size_t end, bool follows_prose) {
        const bool runs_into_prose = text_[end - 1] != ';' && end < text_.size() && text_[end] != '\n';
        add(begin, end).is_beside_prose = follows_prose || runs_into_prose;
        at_ = end;
    }

    std::string_view text_;
    NewickExtent extent_;
    NewickProse prose_;
    Findings found_;
    std::size_t at_ = 0;
    std::size_t line_ = 0;
};

Entry& add_finding(Finding finding, bool is_alone, Contents& contents) {
    if (finding.stray_parenthesis != nullptr) {
        return contents.add(Damage(finding.stray_parenthesis,
                                   "this ')' closes no '(': the network's beginning is missing or cut off"));
    }
    return contents.add(
        finding.text.data(),
        [text = finding.text, naming = std::move(finding.naming),
         is_beside_prose = finding.is_beside_prose && finding.role == Role::none, is_alone](Sketch& sketch) {
            read_newick(text, sketch, naming.get());
            // "Outgroups (x,y);" and "done;" are well-formed too.
            const bool is_flat = sketch.places.size() == sketch.leaves.size() + 1;
            if ((is_beside_prose && is_flat) || (!is_alone && sketch.places.size() == 1))
                sketch.remark("read {} as a network, but it may be other text", {text});
        });
}

Contents contents_of(Findings findings) {
    const std::size_t first_aside = findings.networks.size();
    std::ranges::move(findings.asides, std::back_inserter(findings.networks));
    const bool has_roles =
        std::ranges::any_of(findings.networks, [](const Finding& any) { return any.role != Role::none; });
    Contents contents;
    contents.entries.reserve(findings.networks.size());
    for (Finding& network : findings.networks) {
        const bool is_alone = network.text.size() + 1 >= findings.text.size();
        const Role role = has_roles && network.role == Role::none ? Role::other : network.role;
        Entry& entry = add_finding(std::move(network), is_alone, contents);
        entry.provenance.role = role;
        entry.is_aside = contents.entries.size() > first_aside;
    }
    for (const char* line : findings.prose) {
        if (line != nullptr) contents.pass_over({line, 1});
    }
    contents.left_out = list_names({findings.left_out.begin(), findings.left_out.end()});
    contents.is_known = findings.is_known || has_roles || contents.other_lines == 0;
    return contents;
}

}  // namespace

Contents scan_newick(std::string_view text) {
    Findings findings = NewickScanner(text).scan();
    for (const Program* program : known_programs()) {
        if (!findings.prose.empty() && program->read_report != nullptr) program->read_report(findings);
    }
    return contents_of(std::move(findings));
}

}  // namespace retic
