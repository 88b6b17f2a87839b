#include "operations/pictures/graphviz.hpp"

#include <fmt/format.h>
#include <signal.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <cerrno>
#include <chrono>
#include <cstdio>
#include <cstring>
#include <memory>
#include <thread>

#include "lib/io/writing/output.hpp"
#include "lib/support/error.hpp"
#include "lib/support/interruption.hpp"

extern char** environ;

namespace retic::operations {
namespace {

/// Unlike a pipe, a file never makes its writer wait, nor sends it a signal.
class ScratchFile {
public:
    explicit ScratchFile(std::string_view content = "") : file_(std::tmpfile(), std::fclose) {
        if (!file_ || std::fwrite(content.data(), 1, content.size(), file_.get()) != content.size() ||
            std::fflush(file_.get()) != 0 || lseek(descriptor(), 0, SEEK_SET) != 0)
            throw Error(fmt::format("cannot write a temporary file for Graphviz: {}", std::strerror(errno)));
    }

    [[nodiscard]] int descriptor() const { return fileno(file_.get()); }

    [[nodiscard]] std::string read() const {
        std::string content;
        std::array<char, 1 << 14> buffer{};
        while (const ssize_t size =
                   pread(descriptor(), buffer.data(), buffer.size(), static_cast<off_t>(content.size()))) {
            if (size < 0)
                throw Error(fmt::format("cannot read what Graphviz wrote: {}", std::strerror(errno)));
            content.append(buffer.data(), size);
        }
        return content;
    }

private:
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
};

/// `streams` become its standard input, output and error.
pid_t start_dot(const std::string& format, const std::array<ScratchFile, 3>& streams) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int i = 0; i < 3; ++i) posix_spawn_file_actions_adddup2(&actions, streams.at(i).descriptor(), i);
    std::string program = "dot";
    std::string option = "-T" + format;
    const std::array<char*, 3> arguments{program.data(), option.data(), nullptr};
    pid_t child = 0;
    const int error = posix_spawnp(&child, program.c_str(), &actions, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error == ENOENT)
        throw Error("drawing needs Graphviz's 'dot' on the PATH; install the package graphviz");
    if (error != 0) throw Error(fmt::format("cannot start Graphviz's 'dot': {}", std::strerror(error)));
    return child;
}

/// Its status. A host that reaps all children leaves none, and then only the child's output tells.
int wait_for(pid_t child) {
    int status = 0;
    while (waitpid(child, &status, WNOHANG) == 0) {
        if (const std::atomic<bool>* stop = interruption_flag(); stop != nullptr && *stop)
            kill(child, SIGKILL);
        std::this_thread::sleep_for(std::chrono::milliseconds(2));
    }
    check_interruption();
    return status;
}

}  // namespace

std::string picture_format(std::string_view path) {
    const std::size_t dot = path.rfind('.');
    std::string ending(dot == std::string_view::npos ? "" : path.substr(dot + 1));
    for (char& c : ending) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    if (ending == "svg" || ending == "png" || ending == "pdf") return ending;
    throw UsageError(fmt::format("the name of a picture must end in .svg, .png or .pdf, unlike '{}'", path));
}

std::string render_dot(std::string_view dot_text, const std::string& format) {
    // Graphviz would copy control characters into an SVG file, where XML forbids them.
    std::string printable(dot_text);
    std::ranges::replace_if(
        printable, [](unsigned char c) { return c < ' ' && c != '\n'; }, ' ');
    const std::array streams{ScratchFile(printable), ScratchFile(), ScratchFile()};
    const int status = wait_for(start_dot(format, streams));
    std::string picture = streams[1].read();
    if (status == 0 && !picture.empty()) return picture;
    std::string complaint = streams[2].read();
    if (complaint.empty()) {
        complaint = WIFSIGNALED(status) ? fmt::format("signal {}", WTERMSIG(status))
                                        : fmt::format("exit status {}", WEXITSTATUS(status));
    }
    throw Error("Graphviz could not draw the picture: " + complaint.substr(0, complaint.find('\n')));
}

void write_picture(std::string_view dot_text, const std::string& path) {
    Output output(path);
    output.write(render_dot(dot_text, picture_format(path)));
    output.commit();
}

}  // namespace retic::operations
