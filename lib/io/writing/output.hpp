#pragma once

#include <string>
#include <string_view>

namespace retic {

/// Buffered output to standard output or to a file. A file takes the place of an older one only at
/// commit(), so a failure leaves neither half a file nor a gap. It keeps the older one's permissions, and
/// a symbolic link stays one. A device or a pipe is written as it is.
class Output {
public:
    /// An empty path or "-" is standard output.
    explicit Output(std::string path = {});
    Output(const Output&) = delete;
    Output& operator=(const Output&) = delete;
    ~Output();

    void write(std::string_view text);
    void commit();

private:
    void open_replacement();
    void drain(std::string_view text) const;
    [[noreturn]] void fail() const;

    std::string path_;
    std::string final_path_;      // with links followed; empty unless commit() is to put a file there
    std::string temporary_path_;  // empty while the new file has no name
    int descriptor_ = 1;
    std::string buffer_;
};

/// Whether a file's name is that of an Output which a killed process did not get to commit.
bool is_unfinished_output(std::string_view name);

/// The reader of standard output has gone, as `head` does. Not a fault.
class ClosedPipe : public std::exception {};

}  // namespace retic
