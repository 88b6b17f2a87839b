#include "lib/io/writing/output.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <chrono>
#include <climits>
#include <cstdio>
#include <cstring>
#include <utility>

#include "lib/support/error.hpp"

namespace retic {
namespace {

constexpr std::size_t buffer_size = 1 << 16;

/// Names of files that this process already has open, and that may be the shell's to append to.
bool is_open_stream(std::string_view path) {
    return path == "/dev/stdout" || path == "/dev/stderr" || path.starts_with("/dev/fd/") ||
           path.starts_with("/proc/self/fd/");
}

std::string folder_prefix(const std::string& path) {
    const std::size_t slash = path.rfind('/');
    return slash == std::string::npos ? "./" : path.substr(0, slash + 1);
}

/// Unlike realpath, this also follows a link to a file that does not exist yet.
std::string with_links_followed(std::string path) {
    constexpr int most_links = 40;
    std::array<char, PATH_MAX> target{};
    for (int i = 0; i < most_links; ++i) {
        const ssize_t size = readlink(path.c_str(), target.data(), target.size());
        if (size <= 0) break;
        path = (target[0] == '/' ? "" : folder_prefix(path)).append(target.data(), size);
    }
    return path;
}

std::string temporary_beside(const std::string& path) {
    static std::atomic<unsigned> serial{0};
    const auto time = std::chrono::system_clock::now().time_since_epoch().count();
    return fmt::format("{}.retic-{}-{:x}-{}.part", folder_prefix(path), getpid(), time, serial++);
}

}  // namespace

bool is_unfinished_output(std::string_view name) {
    return name.starts_with(".retic-") && name.ends_with(".part");
}

Output::Output(std::string path) : path_(path == "-" ? std::string() : std::move(path)) {
    if (path_.empty()) return;
    struct stat old {};
    const bool exists = stat(path_.c_str(), &old) == 0;
    if (exists ? access(path_.c_str(), W_OK) != 0 : errno != ENOENT) fail();
    if (exists && (!S_ISREG(old.st_mode) || is_open_stream(path_))) {
        descriptor_ = open(path_.c_str(), O_WRONLY | O_CLOEXEC | (S_ISREG(old.st_mode) ? O_APPEND : 0));
    } else {
        open_replacement();
    }
    if (descriptor_ < 0) fail();
    if (exists && !final_path_.empty()) fchmod(descriptor_, old.st_mode & 0777);
}

/// Where the system allows, the file has no name until commit(), so even a killed run leaves nothing.
void Output::open_replacement() {
    final_path_ = with_links_followed(path_);
#ifdef O_TMPFILE
    if (access("/proc/self/fd", X_OK) == 0) {
        descriptor_ = open(folder_prefix(final_path_).c_str(), O_WRONLY | O_TMPFILE | O_CLOEXEC, 0666);
        if (descriptor_ >= 0) return;
    }
#endif
    temporary_path_ = temporary_beside(final_path_);
    descriptor_ = open(temporary_path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
}

Output::~Output() {
    if (!path_.empty() && descriptor_ >= 0) close(descriptor_);
    if (temporary_path_.empty() || unlink(temporary_path_.c_str()) == 0 || errno == ENOENT) return;
    std::fprintf(stderr, "retic: note: cannot remove %s: %s\n", temporary_path_.c_str(),
                 std::strerror(errno));
}

void Output::write(std::string_view text) {
    if (buffer_.size() + text.size() > buffer_size) {
        drain(buffer_);
        buffer_.clear();
    }
    if (text.size() > buffer_size) {
        drain(text);
    } else {
        buffer_ += text;
    }
}

void Output::commit() {
    drain(buffer_);
    buffer_.clear();
    if (final_path_.empty()) return;
    if (temporary_path_.empty()) {
        const std::string nameless = fmt::format("/proc/self/fd/{}", descriptor_);
        temporary_path_ = temporary_beside(final_path_);
        if (linkat(AT_FDCWD, nameless.c_str(), AT_FDCWD, temporary_path_.c_str(), AT_SYMLINK_FOLLOW) != 0)
            fail();
    }
    // A network file system may report a full disk only when the file is closed.
    if (close(std::exchange(descriptor_, -1)) != 0) fail();
    if (rename(temporary_path_.c_str(), final_path_.c_str()) != 0) fail();
    temporary_path_.clear();
    final_path_.clear();
}

void Output::drain(std::string_view text) const {
    while (!text.empty()) {
        const ssize_t written = ::write(descriptor_, text.data(), text.size());
        if (written < 0 && errno == EINTR) continue;
        if (written < 0 && errno == EAGAIN) {
            pollfd ready{.fd = descriptor_, .events = POLLOUT};
            poll(&ready, 1, -1);
            continue;
        }
        if (written < 0 && errno == EPIPE) throw ClosedPipe();
        if (written < 0) fail();
        text.remove_prefix(written);
    }
}

void Output::fail() const {
    throw Error(
        fmt::format("cannot write {}: {}", path_.empty() ? "the output" : path_, std::strerror(errno)));
}

}  // namespace retic
