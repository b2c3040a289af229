#include "playground/server/server.hpp"

#include "classroom/reports/json_report.hpp"
#include "cli/shell/streams.hpp"
#include "playground/server/access.hpp"
#include "playground/server/listener.hpp"
#include "playground/server/worker.hpp"

#include <httplib.h>
#include <nlohmann/json.hpp>

#include <charconv>

namespace koine {
namespace {

using namespace std::chrono_literals;
using httplib::Request;
using httplib::Response;

constexpr int default_port = 8080;
constexpr size_t largest_request = size_t{256} << 10;
constexpr size_t most_jobs = 96;
constexpr auto heartbeat = 200ms;
constexpr auto longest_job = 30s;
constexpr auto longest_run = 30min;

enum Status {
    bad_request = 400,
    forbidden = 403,
    not_found = 404,
    length_required = 411,
    too_large = 413,
    wrong_type = 415,
    too_many = 429,
    failed = 500
};

/// From a provider, since the library would compress anything else, slowly.
void respond(Response& response, std::string content, std::string_view type) {
    const size_t size = content.size();
    response.set_content_provider(
        size, std::string(type), [content = std::move(content)](size_t offset, size_t length, httplib::DataSink& sink) {
            return sink.write(content.data() + offset, length);
        });
}

class Playground {
public:
    Playground(std::vector<std::string> command, Access access, const Wording& wording)
        : command_(std::move(command)), access_(std::move(access)), wording_(wording) {}

    void route(httplib::Server& server, std::span<const PageFile> files) {
        server.set_pre_routing_handler([this](const Request& request, Response& response) {
            return admit(request, response) ? httplib::Server::HandlerResponse::Unhandled
                                            : httplib::Server::HandlerResponse::Handled;
        });
        server.set_error_handler([this](const Request& /*request*/, Response& response) {
            if (response.body.empty()) refuse(response, response.status);
        });
        server.set_exception_handler([this](const Request& /*request*/, Response& response,
                                            const std::exception_ptr& /*error*/) { refuse(response, failed); });
        for (const PageFile& file : files)
            server.Get(std::string(file.path), [&file](const Request& /*request*/, Response& response) {
                respond(response, std::string(file.content), file.type);
            });
        server.Post("/api/(setup|language|recognise|check|format|convert|trace|run|exercise|test|diagram|steps|world)",
                    [this](const Request& request, Response& response) { start(request, response); });
        server.Post("/api/runs/([0-9a-f]+)/(input|stop)",
                    [this](const Request& request, Response& response) { steer(request, response); });
    }

private:
    void refuse(Response& response, int status) const {
        const char* id = status == too_large   ? "serve.too_large"
                         : status == too_many  ? "serve.busy"
                         : status == forbidden ? "serve.forbidden"
                         : status == failed    ? "serve.failed"
                                               : "serve.bad_request";
        response.status = status;
        response.set_content(to_text({{"errors", Json::array({as_json({Message(id)}, wording_)})}}),
                             "application/json");
    }

    bool admit(const Request& request, Response& response) const {
        const std::string host = request.get_header_value("Host");
        const bool is_foreign =
            request.has_header("Origin") && !access_.admits_origin(request.get_header_value("Origin"), host);
        // The library's cap on size holds only for a body that comes as it is, with its length.
        const bool hides_size = request.has_header("Transfer-Encoding") || request.has_header("Content-Encoding");
        if (!access_.admits_host(host) || is_foreign)
            refuse(response, forbidden);
        else if (hides_size ||
                 (request.method != "GET" && request.method != "HEAD" && !request.has_header("Content-Length")))
            refuse(response, length_required);
        else if (request.has_header("Range"))
            refuse(response, bad_request);
        else if (request.method == "POST" && !request.get_header_value("Content-Type").starts_with("application/json"))
            refuse(response, wrong_type);
        else
            return true;
        return false;
    }

    /// Null unless it is an object of modest depth.
    static Json read_body(const Request& request) {
        constexpr int deepest = 3;
        const Json body = Json::parse(
            request.body, [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) { return depth <= deepest; },
            false);
        return body.is_object() ? body : Json();
    }

    static std::string new_id() {
        std::random_device chance;
        std::ostringstream id;
        id << std::hex << chance() << chance() << chance() << chance();
        return id.str();
    }

    /// Null if there are too many.
    std::shared_ptr<Worker> hire(const std::string& id) {
        const std::lock_guard lock(mutex_);
        std::erase_if(jobs_, [](const auto& job) { return job.second.expired(); });
        if (jobs_.size() >= most_jobs) return nullptr;
        auto worker = std::make_shared<Worker>(command_);
        jobs_[id] = worker;
        return worker;
    }

    void start(const Request& request, Response& response) {
        Json body = read_body(request);
        if (body.is_null()) return refuse(response, bad_request);
        body["kind"] = request.matches[1].str();
        const std::string id = new_id();
        const auto worker = hire(id);
        if (!worker) return refuse(response, too_many);
        worker->send_line(to_text(body));
        if (body["kind"] == "run") return stream(response, worker, id);
        std::string answer;
        for (std::optional<std::string> more; worker->age() < longest_job && (more = worker->receive(heartbeat));)
            answer += *more;
        answer.ends_with('\n') ? respond(response, std::move(answer), "application/json") : refuse(response, failed);
    }

    /// An empty line goes out whenever nothing else does. Once that fails, the page is gone and the run is ended.
    static void stream(Response& response, const std::shared_ptr<Worker>& worker, const std::string& id) {
        response.set_chunked_content_provider(
            "application/x-ndjson",
            [worker, unsent = to_text({{"run", id}}) + "\n"](size_t offset, httplib::DataSink& sink) mutable {
                const auto more = offset == 0                   ? std::string()
                                  : worker->age() < longest_run ? worker->receive(heartbeat)
                                                                : std::nullopt;
                if (!more) {
                    sink.done();
                    return true;
                }
                unsent += *more;
                const size_t whole = unsent.rfind('\n') + 1;
                const bool is_there = whole > 0 ? sink.write(unsent.data(), whole) : sink.write("\n", 1);
                unsent.erase(0, whole);
                return is_there;
            });
    }

    void steer(const Request& request, Response& response) {
        std::shared_ptr<Worker> worker;
        if (const std::lock_guard lock(mutex_); jobs_.contains(request.matches[1]))
            worker = jobs_.at(request.matches[1]).lock();
        if (!worker) return refuse(response, not_found);
        const Json body = read_body(request);
        if (request.matches[2] == "stop")
            worker->interrupt();
        else if (!body.contains("line") || !body["line"].is_string() || !worker->send_line(body["line"]))
            return refuse(response, bad_request);
        respond(response, "{}", "application/json");
    }

    std::vector<std::string> command_;
    Access access_;
    const Wording& wording_;
    std::mutex mutex_;
    std::map<std::string, std::weak_ptr<Worker>> jobs_;
};

int port_in(const std::string& text) {
    uint16_t port = default_port;
    const auto parsed = std::from_chars(text.data(), text.data() + text.size(), port);
    if (!text.empty() && (parsed.ec != std::errc() || parsed.ptr != text.data() + text.size()))
        fail_settings({}, Message("usage.needs_choice").with("name", "--port").with("value", text));
    return port;
}

} // namespace

void serve(std::vector<std::string> command, std::span<const PageFile> files, Context& context) {
    const Course course = context.course_in(".");
    context.speak(context.chosen_language(course), course);
    const std::string host = context.options.host.empty() ? "127.0.0.1" : context.options.host;
    int port = port_in(context.options.port);

    Listener server;
    Playground playground(std::move(command), Access(host, context.options.allowed_hosts), context.wording());
    playground.route(server, files);
    server.set_payload_max_length(largest_request).set_tcp_nodelay(true);
    server.set_default_headers(
        {{"Content-Security-Policy",
          "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'"},
         {"X-Content-Type-Options", "nosniff"},
         {"Cache-Control", "no-store"}});
    server.set_socket_options([](int socket) {
        const int yes = 1;
        setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes);
    });
    const bool is_bound = port == 0 ? (port = server.bind_to_any_port(host)) > 0 : server.bind_to_port(host, port);
    const std::string address =
        "http://" + (host.find(':') == std::string::npos ? host : "[" + host + "]") + ":" + std::to_string(port) + "/";
    if (!is_bound) fail_settings({}, Message("serve.cannot_listen").with("address", address));
    print(context.wording()(Message("serve.listening").with("address", address)) + "\n");
    flush_output();
    server.accept_for_ever([&](int cause) {
        context.note({Message("serve.cannot_accept").with("cause", std::generic_category().message(cause))});
    });
}

} // namespace koine
