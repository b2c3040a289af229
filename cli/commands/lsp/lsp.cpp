#include "cli/commands/commands.hpp"
#include "cli/commands/lsp/connection.hpp"
#include "cli/commands/lsp/open_file.hpp"

#include <nlohmann/json.hpp>

namespace koine {
namespace {

enum ErrorCode { not_json = -32700, unknown_method = -32601, bad_parameters = -32602, request_failed = -32803 };

struct Refusal {
    ErrorCode code;
    std::string message;
};

const std::map<std::string, Json (OpenFile::*)(const Json&)> answers = {
    {"textDocument/semanticTokens/full", &OpenFile::semantic_tokens},
    {"textDocument/completion", &OpenFile::completion},
    {"textDocument/hover", &OpenFile::hover},
    {"textDocument/definition", &OpenFile::definition},
    {"textDocument/rename", &OpenFile::rename},
    {"textDocument/formatting", &OpenFile::formatting}};

Json capabilities() {
    constexpr int whole_text = 1;
    const Json legend = {{"tokenTypes", colour_names()}, {"tokenModifiers", Json::array()}};
    return {{"textDocumentSync", {{"openClose", true}, {"change", whole_text}, {"save", true}}},
            {"semanticTokensProvider", {{"legend", legend}, {"full", true}}},
            {"completionProvider", Json::object()},
            {"hoverProvider", true},
            {"definitionProvider", true},
            {"renameProvider", true},
            {"documentFormattingProvider", true}};
}

class Server {
public:
    explicit Server(Context& context) : context_(context) {}

    void run() {
        while (const auto message = receive_message()) {
            const bool is_request = message->is_discarded() || message->contains("id");
            Json reply = {{"id", message->is_object() ? message->value("id", Json()) : Json()}};
            try {
                if (message->is_discarded()) throw Refusal{not_json, "JSON"};
                if (!message->contains("method")) continue;
                if (message->at("method") == "exit") break;
                reply["result"] = handle(message->at("method"), message->value("params", Json::object()));
            } catch (const Refusal& refusal) {
                reply["error"] = {{"code", refusal.code}, {"message", refusal.message}};
            } catch (const Json::exception& error) {
                reply["error"] = {{"code", bad_parameters}, {"message", error.what()}};
            }
            if (is_request) send_message(reply);
        }
        if (!is_shut_down_) context_.fail(Blame::program);
    }

private:
    Json handle(const std::string& method, const Json& parameters) {
        if (method == "initialize")
            return {{"capabilities", capabilities()}, {"serverInfo", {{"name", "koine"}, {"version", KOINE_VERSION}}}};
        const auto uri = [&] { return parameters.at("textDocument").at("uri").get<std::string>(); };
        if (method == "shutdown") {
            is_shut_down_ = true;
        } else if (method == "textDocument/didOpen") {
            read(uri(), parameters.at("textDocument").at("text"));
        } else if (method == "textDocument/didChange") {
            for (const Json& change : parameters.at("contentChanges"))
                read(uri(), change.at("text"));
        } else if (method == "textDocument/didClose") {
            files_.erase(uri());
            publish(uri(), Json::array());
        } else if (method == "textDocument/didSave" || method == "workspace/didChangeWatchedFiles") {
            for (const auto& [each, file] : files_)
                read(each, file->text());
        } else {
            return answer(method, parameters);
        }
        return nullptr;
    }

    Json answer(const std::string& method, const Json& parameters) {
        if (!answers.contains(method)) throw Refusal{unknown_method, method};
        const auto open = files_.find(parameters.at("textDocument").at("uri"));
        if (open == files_.end() || !open->second->is_readable()) return nullptr;
        try {
            return (*open->second.*answers.at(method))(parameters);
        } catch (const Failure& failure) {
            throw Refusal{request_failed, open->second->wording()(failure.diagnostic.message)};
        }
    }

    void read(const std::string& uri, std::string text) {
        auto file = std::make_unique<OpenFile>(uri, std::move(text), context_.settings);
        publish(uri, file->diagnostics());
        files_[uri] = std::move(file);
    }

    static void publish(const std::string& uri, const Json& diagnostics) {
        send_message(
            {{"method", "textDocument/publishDiagnostics"}, {"params", {{"uri", uri}, {"diagnostics", diagnostics}}}});
    }

    Context& context_;
    std::map<std::string, std::unique_ptr<OpenFile>> files_;
    bool is_shut_down_ = false;
};

} // namespace

void lsp_command(Context& context) {
    context.options.has_command_line = false;
    Server(context).run();
}

} // namespace koine
