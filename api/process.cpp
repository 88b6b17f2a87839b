// What concerns a thread or the process, and no collection.

#include <retic/retic.hpp>

#include "api/contents.hpp"
#include "lib/support/interruption.hpp"
#include "lib/support/parallel.hpp"
#include "operations/spelling.hpp"

namespace retic {
namespace {

thread_local bool spells_keywords = false;

}  // namespace

std::string for_caller(std::string_view message) {
    return spelled(message, spells_keywords ? operations::Spelling::keywords : operations::Spelling::flags);
}

std::vector<std::string> for_caller(std::vector<std::string> notes) {
    for (std::string& note : notes) note = for_caller(note);
    return notes;
}

inline namespace v1 {

KeywordScope::KeywordScope() : outer_(std::exchange(spells_keywords, true)) {}

KeywordScope::~KeywordScope() {
    spells_keywords = outer_;
}

InterruptionScope::InterruptionScope(const std::atomic<bool>& stop) : outer_(set_interruption_flag(&stop)) {}

InterruptionScope::~InterruptionScope() {
    set_interruption_flag(outer_);
}

void set_threads(unsigned count) {
    set_thread_count(count);
}

std::string_view version() {
    return RETIC_VERSION;
}

}  // namespace v1
}  // namespace retic
