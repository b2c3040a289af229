#include "cli/commands/commands.hpp"
#include "cli/commands/lsp/connection.hpp"
#include "cli/commands/lsp/open_file.hpp"

#include <nlohmann/json.hpp>

namespace koine {
namespace {

enum ErrorCode {
    not_json = -32700,
    invalid_request = -32600,
    not_initialized = -32002,
    unknown_method = -32601,
    bad_parameters = -32602,
    request_failed = -32803
};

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
                if (message->is_discarded()) {
                    files_.clear(); // It may have been a change, and an edit based on the old text would undo that.
                    throw Refusal{not_json, "JSON"};
                }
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
        if (is_shut_down_ || (is_initialized_ && method == "initialize")) throw Refusal{invalid_request, method};
        is_initialized_ |= method == "initialize";
        if (!is_initialized_) throw Refusal{not_initialized, method};
        if (method == "initialize")
            return {{"capabilities", capabilities()}, {"serverInfo", {{"name", "koine"}, {"version", KOINE_VERSION}}}};
        const auto uri = [&] { return parameters.at("textDocument").at("uri").get<std::string>(); };
        if (method == "shutdown") {
            is_shut_down_ = true;
        } else if (method == "textDocument/didOpen") {
            read(uri(), parameters.at("textDocument").at("text"));
            read_importers_again(uri());
        } else if (method == "textDocument/didChange") {
            for (const Json& change : parameters.at("contentChanges"))
                read(uri(), changed_text(uri(), change));
            read_importers_again(uri());
        } else if (method == "textDocument/didClose") {
            files_.erase(uri());
            publish(uri(), Json::array());
            read_importers_again(uri());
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

    /// Whole texts are asked for. A piece, taken for the whole, would have formatting wipe out the rest.
    std::string changed_text(const std::string& uri, const Json& change) {
        if (change.value("range", Json()).is_null()) return change.at("text");
        files_.erase(uri);
        throw Refusal{bad_parameters, "range"};
    }

    void read_importers_again(const std::string& changed) {
        for (const auto& [each, file] : files_)
            if (each != changed && file->has_imports()) read(each, file->text());
    }

    std::optional<std::string> unsaved_text(const std::filesystem::path& path) const {
        for (const auto& [uri, file] : files_)
            if (uri.starts_with("file:") && path_of(uri).lexically_normal() == path.lexically_normal())
                return file->text();
        return std::nullopt;
    }

    void read(const std::string& uri, std::string text) {
        auto file = std::make_unique<OpenFile>(uri, std::move(text), context_.settings,
                                               [this](const auto& path) { return unsaved_text(path); });
        publish(uri, file->diagnostics());
        files_[uri] = std::move(file);
    }

    static void publish(const std::string& uri, const Json& diagnostics) {
        send_message(
            {{"method", "textDocument/publishDiagnostics"}, {"params", {{"uri", uri}, {"diagnostics", diagnostics}}}});
    }

    Context& context_;
    std::map<std::string, std::unique_ptr<OpenFile>> files_;
    bool is_initialized_ = false;
    bool is_shut_down_ = false;
};

} // namespace

void lsp_command(Context& context) {
    context.options.has_command_line = false;
    Server(context).run();
}

} // namespace koine
