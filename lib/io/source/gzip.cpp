#include "lib/io/source/gzip.hpp"

#include <fmt/format.h>
#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <memory>
#include <vector>

#include "lib/io/source/limits.hpp"
#include "lib/support/error.hpp"
#include "lib/support/interruption.hpp"

namespace retic {
namespace {

/// Deflate reaches about 1,000 to 1 only on a single repeated character. Real samples stay far below,
/// so such a file is refused long before it fills the memory.
void check_expansion(std::size_t read, std::size_t written, std::string_view file) {
    constexpr std::size_t harmless_size = 100'000'000;
    constexpr std::size_t most_ratio = 400;
    if (written <= harmless_size || written / most_ratio <= read) return;
    throw Error(
        fmt::format("{} expands more than {}-fold, the limit for gzip; if it is sound, unpack it first", file,
                    most_ratio));
}

}  // namespace

std::string gunzip(std::string_view bytes, std::string_view file) {
    constexpr int gzip_header = 16;
    z_stream stream{};
    if (inflateInit2(&stream, gzip_header + MAX_WBITS) != Z_OK) throw std::bad_alloc();
    const std::unique_ptr<z_stream, int (*)(z_stream*)> closer(&stream, inflateEnd);
    const Limits limits;
    const std::size_t packed_size = bytes.size();
    std::vector<char> buffer(1 << 16);
    std::string text;
    while (true) {
        check_interruption();
        const auto offered = static_cast<uInt>(std::min<std::size_t>(bytes.size(), 1 << 30));
        stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
        stream.avail_in = offered;
        stream.next_out = reinterpret_cast<Bytef*>(buffer.data());
        stream.avail_out = static_cast<uInt>(buffer.size());
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status == Z_MEM_ERROR) throw std::bad_alloc();
        if (status != Z_OK && status != Z_STREAM_END) {
            throw Error(fmt::format("{}: the gzip data is {}", file,
                                    status == Z_BUF_ERROR ? "cut short" : "damaged"));
        }
        bytes.remove_prefix(offered - stream.avail_in);
        const std::size_t made = buffer.size() - stream.avail_out;
        limits.check_size(file, text.size() + made);
        text.append(buffer.data(), made);
        check_expansion(packed_size - bytes.size(), text.size(), file);
        if (status != Z_STREAM_END) continue;
        if (bytes.find_first_not_of('\0') == std::string_view::npos) return text;
        inflateReset(&stream);
    }
}

}  // namespace retic
