#include "koine/engine.hpp"

#include "convert/tools/text_edits.hpp"
#include "convert/translate.hpp"
#include "data_bridge.hpp"
#include "parser/locale/report.hpp"
#include "parser/project/loader.hpp"
#include "parser/source/decode.hpp"
#include "parser/source/suggest.hpp"
#include "parser/source/unicode.hpp"
#include "runtime/library/library.hpp"
#include "runtime/limits/limited_run.hpp"

#include <chrono>
#include <iostream>
#include <mutex>
#include <utility>

namespace koine {
namespace {

struct HostFunction : Native {
    NativeFunction function;

    HostFunction(int arity, NativeFunction function) : function(std::move(function)) {
        least = most = static_cast<uint8_t>(std::clamp(arity, 0, any_number - 1));
        body = call_host;
    }

    static Value call_host(const Call& call) {
        std::vector<Data> arguments;
        for (const Value& argument : call.arguments)
            arguments.push_back(to_data(call.vm, argument));
        Data result;
        try {
            result = static_cast<const HostFunction&>(call.native()).function(arguments);
        } catch (const std::bad_variant_access&) {
            raise(error_kind::type, Message("run.host_arguments").with("name", call.name()));
        } catch (const std::exception& error) {
            raise(error_kind::operation,
                  Message("run.raised_with").with("kind", call.name()).with("details", error.what()));
        }
        return to_value(call.vm, result);
    }
};

std::set<std::string> all_of(const Spellings& names) {
    std::set<std::string> all{to_nfc(names.usual)};
    for (const auto& entry : names.by_locale)
        all.insert(to_nfc(entry.second));
    for (const auto& name : all)
        if (!is_name(name)) fail_settings({}, Message("locale.not_a_word").with("text", name));
    return all;
}

} // namespace

class Engine::State : public Host {
public:
    explicit State(const EngineSettings& settings)
        : is_plain(settings.plain), vm(*this, {}, {settings.max_steps, settings.max_memory, settings.max_call_depth}) {
        vm.print_results(false);
    }

    void write(std::string_view text) override { output(text); }
    std::optional<std::string> read_line() override { return input ? input() : std::nullopt; }
    double seconds_since_1970() const override {
        return std::chrono::duration<double>(std::chrono::system_clock::now().time_since_epoch()).count();
    }
    uint64_t random_seed() const override { return std::random_device()(); }

    /// Turns what goes wrong into the public Error.
    template <class Work>
    auto guarded(Work work) {
        try {
            return work();
        } catch (const Failure& failure) {
            throw error_from(failure.diagnostic);
        } catch (const RunError& error) {
            throw error_from(error.diagnostic);
        }
    }

    const Language& find(const std::string& dialect, const std::string& locale) {
        return catalog.language(catalog.dialect({dialect}), catalog.locale({locale}));
    }

    Reading read(std::string_view source, const ReadingOptions& options) {
        return Loader(
                   catalog,
                   {.header_may_name_files = false, .allows_imports = false, .language = language, .reading = options},
                   {})
            .load("<source>", source);
    }

    Value value_of(const Member& member) {
        spellings.push_back(member.names);
        return member.function ? Value(functions.emplace_back(member.arity, member.function))
                               : to_value(vm, member.value);
    }

    void define(const Spellings& names, const Value& value) {
        for (const auto& name : all_of(names))
            vm.global(name) = share(value);
    }

    /// A name changes everywhere or nowhere, and only into one that the text does not have yet.
    std::string with_names_of(const Language& target, const std::string& text) const {
        const auto source = make_source({}, decode(text, {}));
        const NameSet words = words_of(*source, target.vocabulary);
        std::map<std::string, std::string, std::less<>> renamed;
        for (const Spellings& names : spellings) {
            const auto own = names.by_locale.find(target.locale().code());
            const std::string wanted = to_nfc(own == names.by_locale.end() ? names.usual : own->second);
            for (const auto& name : all_of(names))
                if (!words.contains(wanted) && target.vocabulary.word_id(name) == 0 &&
                    target.vocabulary.word_id(wanted) == 0)
                    renamed.try_emplace(name, wanted);
        }
        std::vector<TextEdit> edits;
        for (const Token& token : tokenize(*source, target.vocabulary).tokens) {
            const Span span{source.get(), token.begin, token.end};
            if (const auto name = renamed.find(span.text()); token.type == Token::Type::word && name != renamed.end())
                edits.push_back({span, name->second});
        }
        return apply_edits(text, edits);
    }

    /// While this lives, `interrupt` reaches the run.
    class Running {
    public:
        explicit Running(State& state) : state_(state) {
            const std::lock_guard lock(state.mutex);
            if (std::exchange(state.is_running, true)) fail_settings({}, Message("run.engine_busy"));
            state.vm.forget_interruption();
        }
        ~Running() {
            const std::lock_guard lock(state_.mutex);
            state_.is_running = false;
        }
        Running(const Running&) = delete;
        Running& operator=(const Running&) = delete;

    private:
        State& state_;
    };

    Catalog catalog;
    const Language* language = nullptr;
    Wording wording{catalog.fallback_locale()};
    bool is_plain;
    Limits limits;
    std::function<void(std::string_view)> output = [](std::string_view text) { std::cout << text; };
    std::function<std::optional<std::string>()> input;
    std::deque<HostFunction> functions;
    std::vector<Spellings> spellings;
    std::mutex mutex;
    bool is_running = false;
    Vm vm;

private:
    Error error_from(const Diagnostic& diagnostic) const {
        Error error(render(diagnostic, wording));
        error.cause = static_cast<Error::Cause>(diagnostic.blame);
        error.code = diagnostic.message.id;
        error.message = wording(diagnostic.message);
        if (const Span& where = diagnostic.location; where.file) {
            error.line = where.line();
            error.column = where.file->position(where.begin).column;
        }
        return error;
    }
};

Engine::Engine(const EngineSettings& settings) : state_(std::make_unique<State>(settings)) {
    set_language(settings.dialect, settings.locale);
}

Engine::~Engine() = default;
Engine::Engine(Engine&&) noexcept = default;
Engine& Engine::operator=(Engine&&) noexcept = default;

void Engine::set_language(const std::string& dialect, const std::string& locale) {
    State& state = *state_;
    state.language = state.guarded([&] { return &state.find(dialect, locale); });
    state.wording = Wording(state.language->locale(), &state.language->vocabulary);
    state.vm.style() = state.language->vocabulary.style(state.wording, state.is_plain);
}

Data Engine::run(std::string_view source) {
    State& state = *state_;
    return state.guarded([&] {
        const State::Running running(state);
        const auto given = state.vm.global_names();
        const Reading reading = state.read(source, {.given = &given, .gives_last_value = true});
        if (!reading.runs()) throw Failure(reading.findings.errors.front());
        return to_data(state.vm, run_within(state.limits, state.vm, reading.program));
    });
}

std::optional<Data> Engine::variable(const std::string& name) const {
    Vm& vm = state_->vm;
    if (std::ranges::count(vm.global_names(), to_nfc(name)) == 0) return std::nullopt;
    return state_->guarded([&] { return to_data(vm, vm.global(to_nfc(name))); });
}

void Engine::define_function(const Spellings& names, int arity, NativeFunction function) {
    state_->guarded([&] {
        const State::Running not_during_a_run(*state_);
        state_->define(names, state_->value_of({names, std::move(function), arity}));
    });
}

void Engine::define_value(const Spellings& names, const Data& value) {
    state_->guarded([&] {
        const State::Running not_during_a_run(*state_);
        state_->define(names, state_->value_of({.names = names, .value = value}));
    });
}

void Engine::define_object(const Spellings& names, const std::vector<Member>& members) {
    State& state = *state_;
    state.guarded([&] {
        const State::Running not_during_a_run(state);
        std::vector<std::string> fields;
        std::vector<Value> values;
        for (const Member& member : members) {
            std::ranges::copy(all_of(member.names), std::back_inserter(fields));
            values.resize(fields.size(), share(state.value_of(member)));
        }
        state.spellings.push_back(names);
        state.define(names, make_record(state.vm.heap(), state.vm.shape(fields), values.data()));
    });
}

void Engine::on_output(std::function<void(std::string_view)> write) {
    state_->output = std::move(write);
}

void Engine::on_input(std::function<std::optional<std::string>()> read_line) {
    state_->input = std::move(read_line);
}

void Engine::set_limit(const std::string& name, std::optional<int64_t> most) {
    state_->guarded([&] {
        const auto& names = limit_names();
        const auto known = std::ranges::find(names, name);
        if (known == names.end())
            fail_settings({}, Message("yaml.unknown_key").with("key", name), suggest_or_list(name, names));
        if (most && *most < 0) fail_settings({}, Message("yaml.needs_count").with("key", name));
        state_->limits[static_cast<Limit>(known - names.begin())] = most;
    });
}

void Engine::interrupt() {
    const std::lock_guard lock(state_->mutex);
    if (state_->is_running) state_->vm.interrupt(Interruption::by_user);
}

std::string Engine::convert(std::string_view source, const std::string& dialect, const std::string& locale,
                            bool strict) {
    State& state = *state_;
    return state.guarded([&] {
        const Language& target = state.find(dialect, locale);
        const Reading reading = state.read(source, {});
        const ConversionOptions options{.strict = strict, .has_host = !state.vm.global_names().empty()};
        const bool keeps_text = &target.dialect() == &state.language->dialect() && !strict;
        const Conversion conversion =
            keeps_text ? translate(reading, target, options) : koine::convert(reading, target, options);
        if (!conversion.refusals.empty()) throw Failure(conversion.refusals.front());
        return state.with_names_of(target, conversion.text);
    });
}

} // namespace koine
