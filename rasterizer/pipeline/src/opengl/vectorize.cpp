#include "opengl/vectorize.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace rastrum::detail::opengl {
namespace {

bool has_vector_form(const Step& step) {
    switch (step.operation) {
        case Operation::prefix:
        case Operation::select: return step.type.number == NumberType::float32;
        case Operation::arithmetic:
        case Operation::comparison: return true;
        default: return false;
    }
}

class Vectorizer {
public:
    explicit Vectorizer(std::vector<Step> steps)
        : steps_(std::move(steps)), moved_to_(steps_.size()) {}

    std::vector<Step> run() && {
        // The widest uses go first, so that a use of `color.xy` cannot split `color`.
        for (int rows = 4; rows >= 2; --rows) {
            for (const Step& step : steps_) {
                for (const Argument& argument : step.arguments) {
                    if (argument.type.rows == rows) wanted_.push_back(argument);
                }
            }
            while (!wanted_.empty()) {
                const Argument argument = wanted_.back();
                wanted_.pop_back();
                for (int column = 0; column < argument.type.columns; ++column) {
                    merge_within(argument.components().subspan(column * argument.type.rows,
                                                               argument.type.rows));
                }
            }
        }
        redirect_arguments();
        return std::move(steps_);
    }

private:
    using Components = std::span<const Component>;

    void merge_within(Components vector) {
        while (vector.size() >= 2) {
            std::size_t size = vector.size();
            while (size >= 2 && !can_merge(vector.first(size))) --size;
            if (size >= 2) merge(vector.first(size));
            vector = vector.subspan(size);
        }
    }

    static int first_step(Components group) {
        const auto earlier = [](Component a, Component b) { return a.step < b.step; };
        return std::min_element(group.begin(), group.end(), earlier)->step;
    }

    /// Distinct steps of one kind, recorded in a row, none of which uses another.
    [[nodiscard]] bool can_merge(Components group) const {
        const int first = first_step(group);
        if (first == Component::plain || !has_vector_form(steps_[first])) return false;
        return std::all_of(group.begin(), group.end(), [&](const Component& member) {
            const Step& step = steps_[member.step];
            const auto is_earlier = [&](const Argument& a) { return a.storage[0].step < first; };
            return member.step < first + std::ssize(group) && !moved_to_[member.step] &&
                   std::count(group.begin(), group.end(), member) == 1 &&
                   step.operation == steps_[first].operation && step.name == steps_[first].name &&
                   step.arguments.back().type == steps_[first].arguments.back().type &&
                   std::all_of(step.arguments.begin(), step.arguments.end(), is_earlier);
        });
    }

    void merge(Components group) {
        const int first = first_step(group);
        Step merged = steps_[first];
        merged.type.rows = static_cast<int>(group.size());
        for (int row = 0; row < merged.type.rows; ++row) {
            moved_to_[group[row].step] = Component{first, row};
            for (std::size_t k = 0; k < merged.arguments.size(); ++k) {
                merged.arguments[k].type.rows = merged.type.rows;
                merged.arguments[k].storage[row] = steps_[group[row].step].arguments[k].storage[0];
            }
        }
        wanted_.insert(wanted_.end(), merged.arguments.begin(), merged.arguments.end());
        steps_[first] = std::move(merged);
    }

    void redirect_arguments() {
        for (Step& step : steps_) {
            for (Argument& argument : step.arguments) {
                for (Component& component : argument.storage) {
                    if (component.step == Component::plain) continue;
                    component = moved_to_[component.step].value_or(component);
                }
            }
        }
    }

    std::vector<Step> steps_;
    std::vector<std::optional<Component>> moved_to_;  ///< for each step
    std::vector<Argument> wanted_;                    ///< vectors whose components may yet merge
};

}  // namespace

std::vector<Step> vectorized(std::vector<Step> steps) { return Vectorizer(std::move(steps)).run(); }

}  // namespace rastrum::detail::opengl
