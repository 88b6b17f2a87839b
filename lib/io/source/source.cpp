#include "lib/io/source/source.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <vector>

#include "lib/io/source/encoding.hpp"
#include "lib/io/source/limits.hpp"
#include "lib/support/error.hpp"
#include "lib/support/interruption.hpp"

namespace retic {
namespace {

/// A file that is open for reading, or standard input.
class OpenFile {
public:
    /// Opening a named pipe would otherwise wait for its writer, where nothing can interrupt it.
    explicit OpenFile(const std::string& path)
        : is_own_(path != "-"),
          descriptor_(is_own_ ? open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC) : STDIN_FILENO) {}
    OpenFile(const OpenFile&) = delete;
    ~OpenFile() {
        if (is_own_ && descriptor_ >= 0) close(descriptor_);
    }

    /// False if that failed, for the reason in errno.
    bool read_into(Source& source) const {
        const Limits limits;
        struct stat status {};
        if (descriptor_ < 0 || fstat(descriptor_, &status) != 0) return false;
        if (S_ISREG(status.st_mode)) {
            limits.check_size(source.name, status.st_size);
            source.text.reserve(status.st_size);
        }
        std::vector<char> buffer(1 << 16);
        while (const ssize_t size = read_some(buffer, S_ISREG(status.st_mode))) {
            if (size < 0) return false;
            const bool is_start = source.text.size() < buffer.size();
            limits.check_size(source.name, source.text.size() + size);
            source.text.append(buffer.data(), size);
            // No text begins so, and an endless device would be read up to the limit.
            if (is_start && source.text.size() >= buffer.size() &&
                source.text.find_first_not_of('\0') == std::string::npos)
                break;
        }
        return true;
    }

private:
    ssize_t read_some(std::vector<char>& buffer, bool is_always_ready) const {
        constexpr int milliseconds = 20;
        while (true) {
            check_interruption();
            pollfd input{.fd = descriptor_, .events = POLLIN};
            if (!is_always_ready && poll(&input, 1, milliseconds) <= 0) continue;
            const ssize_t size = read(descriptor_, buffer.data(), buffer.size());
            if (size >= 0 || (errno != EINTR && errno != EAGAIN)) return size;
        }
    }

    bool is_own_;
    int descriptor_;
};

}  // namespace

std::string Source::position(std::size_t offset) const {
    const std::string_view before = std::string_view(text).substr(0, offset);
    const std::string_view line = before.substr(before.rfind('\n') + 1);
    const auto characters = std::ranges::count_if(line, [](char c) { return (c & 0xC0) != 0x80; });
    return fmt::format("{}:{}:{}", name, std::ranges::count(before, '\n') + 1, characters + 1);
}

void Source::fail(std::size_t offset, std::string_view cause) const {
    throw Error(fmt::format("{}: {}", position(offset), cause));
}

Source load_source(const std::string& path) {
    Source source{.name = path == "-" ? "stdin" : path};
    if (const OpenFile file(path); !file.read_into(source)) {
        throw Error(fmt::format("cannot read {}: {}", source.name, std::strerror(errno)));
    }
    decode(source);
    return source;
}

}  // namespace retic
