#include "cli/terminal.hpp"

#include <unistd.h>

#include <cstdio>
#include <utility>

#include "operations/spelling.hpp"

namespace retic::cli {

void Terminal::note(const std::string& text) {
    std::fprintf(stderr, "retic: note: %s\n", spelled(text, operations::Spelling::flags).c_str());
}

void Terminal::show_progress(double share) {
    // Where the rows themselves appear on the terminal, they are the progress.
    static const bool is_wanted = isatty(STDERR_FILENO) != 0 && isatty(STDOUT_FILENO) == 0;
    if (!is_wanted) return;
    if (share == 1) return clear_progress();
    if (!start_) {
        start_ = Clock::now();
        share_at_start_ = share;
    }
    const double seconds = std::chrono::duration<double>(Clock::now() - *start_).count();
    if (seconds < next_update_) return;
    next_update_ = seconds + 0.25;
    std::fprintf(stderr, "\r%.0f%% done, about %.0f s left\033[K", 100 * share,
                 seconds * (1 - share) / (share - share_at_start_));
    is_shown_ = true;
}

void Terminal::clear_progress() {
    if (std::exchange(is_shown_, false)) std::fputs("\r\033[K", stderr);
    start_.reset();
    next_update_ = 1;
}

}  // namespace retic::cli
