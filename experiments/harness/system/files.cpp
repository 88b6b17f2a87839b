#include "experiments/harness/system/files.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <glob.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstring>
#include <filesystem>

#include "lib/io/writing/output.hpp"
#include "lib/support/error.hpp"

namespace retic::harness {

namespace fs = std::filesystem;

bool path_exists(const std::string& path) {
    return access(path.c_str(), F_OK) == 0;
}

bool is_folder(const std::string& path) {
    std::error_code ignored;
    return fs::is_directory(path, ignored);
}

std::string absolute_path(const std::string& path) {
    return fs::absolute(path.empty() ? "." : path);
}

std::string folder_of(const std::string& path) {
    return fs::absolute(path).parent_path();
}

std::vector<std::string> list_folder(const std::string& path) {
    std::vector<std::string> names;
    std::error_code error;
    for (const auto& entry : fs::directory_iterator(path, error)) names.push_back(entry.path().filename());
    if (error) throw Error(fmt::format("cannot read {}: {}", path, error.message()));
    std::ranges::sort(names);
    return names;
}

std::vector<std::string> matching_paths(const std::string& pattern, const std::string& folder) {
    const std::string start = pattern.starts_with('/') ? "" : folder + '/';
    if (path_exists(start + pattern)) return {start + pattern};
    std::string escaped;
    for (const char c : start) escaped += c == '/' ? "/" : std::string{'\\', c};
    std::vector<std::string> paths;
    glob_t found{};
    if (glob((escaped + pattern).c_str(), 0, nullptr, &found) == 0)
        paths.assign(found.gl_pathv, found.gl_pathv + found.gl_pathc);
    globfree(&found);
    return paths;
}

void make_folders(const std::string& path) {
    std::error_code error;
    fs::create_directories(path, error);
    if (error) throw Error(fmt::format("cannot make the folder {}: {}", path, error.message()));
}

void remove_path(const std::string& path) {
    std::error_code error;
    fs::remove_all(path, error);
    if (error) throw Error(fmt::format("cannot remove {}: {}", path, error.message()));
}

void remove_scratch(const std::string& path) noexcept {
    try {
        remove_path(path);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "retic: note: %s\n", error.what());
    }
}

std::string read_file(const std::string& path) {
    return File(path, O_RDONLY).read();
}

void write_file(const std::string& path, std::string_view text) {
    Output output(path);
    output.write(text);
    output.commit();
}

std::string without_paths(std::string_view text) {
    constexpr std::string_view before_path = " \t\n'\"`=:([,";
    std::string result;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const bool is_attached = (i == 2 && text[0] == '-') || (i > 1 && text.substr(i - 2, 2) == ":-");
        const bool starts_word =
            i == 0 || is_attached || before_path.find(text[i - 1]) != std::string_view::npos;
        if (text[i] == '/' && starts_word) {
            // A value that is one path from end to end may have spaces in it.
            const std::size_t end = i == 0 ? text.size() : text.find_first_of(" \t\n'\"", i);
            const std::size_t last = text.substr(0, end).rfind('/');
            const bool is_address = text.substr(i).starts_with("//");
            if (last > i && !is_address) {
                i = last;
                continue;
            }
        }
        result += text[i];
    }
    return result;
}

File::File(const std::string& path, int flags)
    : name_(path), descriptor_(open(path.c_str(), flags | O_CLOEXEC, 0666)) {
    if (descriptor_ < 0) fail("open");
}

File::File(std::string_view text)
    : name_("a file in memory"), descriptor_(memfd_create("retic", MFD_CLOEXEC)) {
    if (descriptor_ < 0) fail("make");
    write(text);
    lseek(descriptor_, 0, SEEK_SET);
}

File::~File() {
    close(descriptor_);
}

std::string File::read(std::size_t offset, std::size_t size) const {
    std::string text;
    std::array<char, 1 << 14> buffer;
    while (text.size() < size) {
        const ssize_t got = pread(descriptor_, buffer.data(), std::min(buffer.size(), size - text.size()),
                                  static_cast<off_t>(offset + text.size()));
        if (got < 0) fail("read");
        if (got == 0) break;
        text.append(buffer.data(), got);
    }
    return text;
}

std::size_t File::size() const {
    struct stat status {};
    if (fstat(descriptor_, &status) != 0) fail("read");
    return status.st_size;
}

void File::write(std::string_view text) const {
    while (!text.empty()) {
        const ssize_t written = ::write(descriptor_, text.data(), text.size());
        if (written < 0) fail("write");
        text.remove_prefix(written);
    }
}

void File::move_to(const std::string& path) {
    if (fdatasync(descriptor_) != 0) fail("write");
    if (rename(name_.c_str(), path.c_str()) != 0) fail("move");
    name_ = path;
}

void File::fail(std::string_view verb) const {
    throw Error(fmt::format("cannot {} {}: {}", verb, name_, std::strerror(errno)));
}

}  // namespace retic::harness
