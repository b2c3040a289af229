#include "parser/tree/shared_text.hpp"

namespace koine {

const std::string SharedText::nothing;

void SharedText::release(Held* held) {
    if (held && held->holders.fetch_sub(1, std::memory_order_acq_rel) == 1) delete held;
}

} // namespace koine
