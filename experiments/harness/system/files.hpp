#pragma once

#include <string>
#include <string_view>
#include <vector>

/// The few things that the harness does with files. They throw an Error with the path and cause.
namespace retic::harness {

bool path_exists(const std::string& path);
bool is_folder(const std::string& path);
std::string absolute_path(const std::string& path);
/// The absolute path of the folder that holds `path`.
std::string folder_of(const std::string& path);
/// The names in a folder, sorted.
std::vector<std::string> list_folder(const std::string& path);
/// The paths that a pattern with wildcards stands for, sorted. A relative one starts from `folder`. A file
/// whose own name has such characters is taken as it is.
std::vector<std::string> matching_paths(const std::string& pattern, const std::string& folder);
void make_folders(const std::string& path);
/// Removes a file or a whole folder, if it is there.
void remove_path(const std::string& path);
/// The same for what is only in the way. A failure is worth a note, but not the loss of a run.
void remove_scratch(const std::string& path) noexcept;

std::string read_file(const std::string& path);
/// The file appears whole or not at all.
void write_file(const std::string& path, std::string_view text);

/// `text` with each absolute path cut down to its last name, since results get published.
std::string without_paths(std::string_view text);

/// An open file, which child processes do not inherit.
class File {
public:
    /// `flags` are those of open().
    File(const std::string& path, int flags);
    /// A nameless file in memory, positioned at the start of `text`.
    explicit File(std::string_view text = {});
    File(const File&) = delete;
    File& operator=(const File&) = delete;
    ~File();

    [[nodiscard]] int descriptor() const { return descriptor_; }
    /// Up to `size` bytes from `offset`.
    [[nodiscard]] std::string read(std::size_t offset = 0, std::size_t size = std::string::npos) const;
    [[nodiscard]] std::size_t size() const;
    void write(std::string_view text) const;
    /// Once its content is on the disk, it takes the place of `path`.
    void move_to(const std::string& path);

private:
    [[noreturn]] void fail(std::string_view verb) const;

    std::string name_;
    int descriptor_;
};

}  // namespace retic::harness
