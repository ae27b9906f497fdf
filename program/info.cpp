#include <array>
#include <charconv>
#include <internal/escape.hpp>
#include <internal/system.hpp>
#include <iostream>
#include <rastrum/device.hpp>
#include <rastrum/models/load_model.hpp>
#include <rastrum/models/model_pose.hpp>
#include <set>

#include "program/command_line/command.hpp"
#include "program/model_target.hpp"

namespace rastrum::app {
namespace {

/// As many digits as a float has, and more where that is too few to tell the box's ends apart.
std::string coordinate_text(double value, double size) {
    int digits = 7;
    for (double reach = 10 * size; reach < std::abs(value) && digits < 15; reach *= 10) ++digits;
    std::array<char, 32> text{};
    return {text.data(),
            std::to_chars(text.begin(), text.end(), value + 0.0, std::chars_format::general, digits)
                .ptr};
}

template <std::ranges::range Items, std::invocable<std::ranges::range_value_t<Items>> Describe>
std::string comma_list(const Items& items, Describe describe) {
    std::string text;
    for (const auto& item : items) text += (text.empty() ? "" : ", ") + describe(item);
    return text;
}

class InfoCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.positional("MODEL", file_, "A model file; without one, this installation",
                             Need::optional);
        arguments.flag("--json", json_, "Print JSON");
    }

    int run() override {
        if (file_.empty()) return describe_installation();
        const models::Model model = models::load_model(file_, {.tangents = false});
        print_warnings(file_, model.warnings);
        const models::ModelBounds bounds = models::rest_bounds(model);
        const auto corner = [&](const glm::dvec3& point) {
            return comma_list(std::array{point.x, point.y, point.z}, [&](double value) {
                return coordinate_text(value, bounds.longest_side());
            });
        };
        json_ ? print_json(model, corner(bounds.min), corner(bounds.max))
              : print_text(model, corner(bounds.min), corner(bounds.max));
        return exit_success;
    }

private:
    [[nodiscard]] int describe_installation() const {
        const std::string device = Device{}.description();
        std::string instructions = device.substr(0, device.find(','));
        if (instructions == "SCALAR" || instructions == "EMU128") instructions = "baseline";
        if (json_) {
            std::cout << "{\"processor\": " << json_quoted(system::processor_name())
                      << ", \"instructions\": " << json_quoted(instructions) << "}\n";
        } else {
            std::cout << "processor     " << system::processor_name() << "\ninstructions  "
                      << instructions << '\n';
        }
        return exit_success;
    }

    static std::array<std::pair<std::string, std::size_t>, 6> counts_of(
        const models::Model& model) {
        std::set<int> materials;
        for (const models::ModelMesh& mesh : model.meshes) materials.insert(mesh.material);
        return {{{"triangles", model.count(models::Topology::triangles)},
                 {"lines", model.count(models::Topology::lines)},
                 {"points", model.count(models::Topology::points)},
                 {"meshes", models::instances_of(model).size()},
                 {"materials", materials.size()},
                 {"textures", model.images.size()}}};
    }

    static void print_json(const models::Model& model, const std::string& min,
                           const std::string& max) {
        const auto animation_json = [](const models::ModelAnimation& animation) {
            return "{\"name\": " + json_quoted(animation.name) +
                   ", \"seconds\": " + coordinate_text(animation.seconds(), animation.seconds()) +
                   "}";
        };
        std::cout << "{\n";
        for (const auto& [name, count] : counts_of(model)) {
            std::cout << "  \"" << name << "\": " << count << ",\n";
        }
        std::cout << "  \"min\": [" << min << "],\n  \"max\": [" << max << "],\n"
                  << "  \"animations\": [" << comma_list(model.animations, animation_json) << "],\n"
                  << "  \"warnings\": [" << comma_list(model.warnings, json_quoted) << "]\n}\n";
    }

    static void print_text(const models::Model& model, const std::string& min,
                           const std::string& max) {
        const auto row = [](std::string name, const std::string& value) {
            name.resize(std::max<std::size_t>(name.size() + 1, 13), ' ');
            std::cout << name << value << '\n';
        };
        for (const auto& [name, count] : counts_of(model)) row(name, std::to_string(count));
        row("min", min);
        row("max", max);
        for (std::size_t i = 0; i < model.animations.size(); ++i) {
            const double seconds = model.animations[i].seconds();
            row("animation " + std::to_string(i), message_quoted(model.animations[i].name) + ", " +
                                                      coordinate_text(seconds, seconds) + " s");
        }
    }

    std::string file_;
    bool json_ = false;
};

const CommandRegistration info_command{{
    .name = "info",
    .order = 100,
    .summary = "Print a model's counts, bounds and animations, or the instruction set in use",
    .examples = "rastrum info teapot.obj\n"
                "rastrum info fox.glb --json\n"
                "rastrum info",
    .create = make_command<InfoCommand>,
}};

}  // namespace
}  // namespace rastrum::app
