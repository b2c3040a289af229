#include "playground/server/listener.hpp"

#include <chrono>
#include <malloc.h>
#include <pthread.h>
#include <semaphore>
#include <sys/socket.h>
#include <thread>
#include <utility>

namespace koine {
namespace {

constexpr ptrdiff_t most_connections = 256; // More than the jobs, so that there is always one left to refuse.
constexpr size_t largest_head = size_t{32} << 10;

/// By default a thread reserves as much address space as the main one's stack, and 64 MB more for its heap.
void keep_threads_small() {
    constexpr size_t stack_size = size_t{8} << 20;
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, stack_size);
    pthread_setattr_default_np(&attributes);
    pthread_attr_destroy(&attributes);
    mallopt(M_ARENA_MAX, 2);
}

enum class Head : uint8_t { whole, too_large, missing };

/// Leaves the bytes for the library to read.
Head wait_for_head(int socket) {
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(10);
    std::string head(largest_head, '\0');
    for (ssize_t seen = 0; std::chrono::steady_clock::now() < deadline;) {
        if (recv(socket, head.data(), seen + 1, MSG_PEEK | MSG_WAITALL) <= seen) break;
        seen = std::max<ssize_t>(recv(socket, head.data(), head.size(), MSG_PEEK), 0);
        if (std::string_view(head.data(), seen).find("\n\r\n") != std::string_view::npos) return Head::whole;
        if (static_cast<size_t>(seen) == head.size()) return Head::too_large;
    }
    return Head::missing;
}

} // namespace

void Listener::accept_for_ever(const std::function<void(int)>& complain) {
    keep_threads_small();
    ::listen(svr_sock_, SOMAXCONN); // The library's backlog of five would drop a class that clicks at once.
    std::counting_semaphore<most_connections> room(most_connections);
    for (bool is_failing = false;;) {
        room.acquire();
        const int socket = accept4(svr_sock_, nullptr, nullptr, SOCK_CLOEXEC);
        try {
            if (socket < 0) throw std::system_error(errno, std::generic_category());
            std::thread([this, socket, &room] {
                answer(socket);
                room.release();
            }).detach();
            is_failing = false;
        } catch (const std::system_error& error) {
            if (socket >= 0) close(socket);
            room.release();
            if (!std::exchange(is_failing, true)) complain(error.code().value());
            std::this_thread::sleep_for(std::chrono::milliseconds(50));
        }
    }
}

void Listener::answer(int socket) {
    const timeval patience{read_timeout_sec_, 0};
    for (const int direction : {SO_RCVTIMEO, SO_SNDTIMEO})
        setsockopt(socket, SOL_SOCKET, direction, &patience, sizeof patience);
    const Head head = wait_for_head(socket);
    if (head == Head::whole) {
        httplib::detail::process_client_socket(socket, read_timeout_sec_, 0, write_timeout_sec_, 0,
                                               [&](httplib::Stream& stream) {
                                                   bool is_closed = false;
                                                   return process_request(stream, true, is_closed, nullptr);
                                               });
    } else if (head == Head::too_large) {
        constexpr std::string_view refusal =
            "HTTP/1.1 431 Request Header Fields Too Large\r\nContent-Length: 0\r\nConnection: close\r\n\r\n";
        send(socket, refusal.data(), refusal.size(), MSG_NOSIGNAL);
    }
    shutdown(socket, SHUT_RDWR);
    close(socket);
}

} // namespace koine
