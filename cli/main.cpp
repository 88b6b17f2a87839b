// The program's entry point, and its exit status.

#include <csignal>
#include <cstdio>

#include "cli/flags.hpp"
#include "cli/terminal.hpp"
#include "operations/spelling.hpp"

namespace {

int complain(const char* message, int status) {
    using namespace retic::operations;
    std::fprintf(stderr, "retic: %s\n", spelled(message, Spelling::flags).c_str());
    return status;
}

}  // namespace

int main(int argc, char** argv) {
    // A closed pipe and a file size limit then show as failed writes.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    try {
        retic::cli::Terminal terminal;
        if (const auto invocation = retic::cli::parse_command_line(argc, argv)) invocation->run(terminal);
        return 0;
    } catch (const retic::ClosedPipe&) {
        return 0;
    } catch (const retic::UsageError& error) {
        return complain(error.what(), 2);
    } catch (const std::bad_alloc&) {
        std::fputs("retic: out of memory\n", stderr);
        return 1;
    } catch (const std::exception& error) {
        return complain(error.what(), 1);
    }
}
