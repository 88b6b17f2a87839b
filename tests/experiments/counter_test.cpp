#include <sys/mman.h>

#include "experiments/harness/system/instructions.hpp"
#include "lib/support/error.hpp"
#include "tests/support/catch.hpp"

namespace retic::harness {
namespace {

// Virtual machines seldom count instructions, but page faults go through the same calls.
TEST_CASE("a kernel counter counts this process, or only what its children execute", "[harness]") {
    std::optional<KernelCounter> own;
    try {
        own.emplace(KernelCounter::Event::page_faults, false);
    } catch (const Refusal& refusal) {
        WARN("not tested, since " << refusal.what());
        return;
    }
    const KernelCounter children(KernelCounter::Event::page_faults, true);
    constexpr std::size_t pages = 20;
    constexpr std::size_t step = 1 << 16;
    void* memory = mmap(nullptr, pages * step, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    for (std::size_t page = 0; page < pages; ++page) static_cast<volatile char*>(memory)[page * step] = 1;
    munmap(memory, pages * step);
    CHECK(own->read() >= pages);
    CHECK(children.read() == 0);
    REQUIRE(run_process({.arguments = {"/bin/sh", "-c", ":"}}).succeeded());
    CHECK(children.read() > 0);
}

}  // namespace
}  // namespace retic::harness
