#include <internal/containment.hpp>

#include <internal/find_file.hpp>

namespace rastrum::containment {
namespace {

using Helper = std::unique_ptr<system::HelperProcess>;

template <class Plain> bool receive_plain(system::HelperProcess& helper, Plain& value) {
    return helper.receive(std::as_writable_bytes(std::span(&value, 1)));
}

Helper new_helper(const Work& work) {
    const std::optional<std::filesystem::path> program = find_helper(work.program);
    Helper helper = program ? system::start_helper(*program) : nullptr;
    std::uint32_t format = 0;
    if (!helper || !receive_plain(*helper, format) || format != work.format) return nullptr;
    return helper;
}

Outcome ask(system::HelperProcess& helper, std::string_view request, Budget budget) {
    const RequestHeader asked{budget, request.size()};
    OutcomeHeader told{};
    if (!helper.send(std::as_bytes(std::span(&asked, 1))) ||
        !helper.send(std::as_bytes(std::span(request))) || !receive_plain(helper, told) ||
        told.size >> 20 > budget.megabytes) {
        return {};
    }
    Outcome outcome{told.kind, std::string(told.size, '\0')};
    if (!helper.receive(std::as_writable_bytes(std::span(outcome.answer)))) return {};
    return outcome;
}

}  // namespace

Outcome Container::run(std::string_view request, Budget budget) {
    Helper helper(idle_.exchange(nullptr));
    const bool has_waited = helper && helper->is_ours();
    Outcome outcome = has_waited ? ask(*helper, request, budget) : Outcome{};
    // One that has waited may have been killed meanwhile, which is no fault of this request.
    if (outcome.kind == Outcome::Kind::crashed) {
        helper = new_helper(work_);
        if (!helper && !has_waited) return {Outcome::Kind::answered, work_.answer(request)};
        if (helper) outcome = ask(*helper, request, budget);
    }
    if (outcome.kind == Outcome::Kind::answered) helper.reset(idle_.exchange(helper.release()));
    return outcome;
}

bool Container::has_helper() const { return new_helper(work_) != nullptr; }

}  // namespace rastrum::containment
