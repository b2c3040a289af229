// cpp-httplib's server with an accepting loop of its own. The library's gives up at the first error, starts all its
// threads at once, and reads headers of any size.
#pragma once

#include <functional>
#include <httplib.h>

namespace koine {

class Listener : public httplib::Server {
public:
    /// After binding. `complain` is given the errno of the first in each row of failures to accept.
    [[noreturn]] void accept_for_ever(const std::function<void(int)>& complain);

private:
    void answer(int socket);
};

} // namespace koine
