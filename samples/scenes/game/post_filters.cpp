#include "kit/game/post_filters.hpp"
#include "scenes/game/game.hpp"

namespace rastrum::scenes::game {
namespace {

/// In the order of PostFilter.
std::vector<std::string> filter_names() {
    return {"scan-lines", "copy", "invert", "night-vision", "blur", "edges"};
}

class PostFilters : public Scene {
public:
    using Scene::Scene;

    void handle(const Event& event) override {
        int digit = static_cast<int>(Key::digit1);
        for (const std::string& name : filter_names()) {
            if (event.pressed(static_cast<Key>(digit++))) options.set("filter", name);
        }
    }

    void draw() override {
        StageView view(processor_.picture(size(), samples()), overview(), day, offscreen_lens());
        view.draw(stage_);
        processor_.apply(static_cast<PostFilter>(options.index("filter")), frame);
    }

private:
    Stage stage_ = textured_compound(device);
    PostProcessor processor_{device};
};

const Registration post_filters{[](Catalog& catalog) {
    const auto filtered = [](const std::string& name, const char* summary) {
        return Variant{.name = name, .summary = summary, .set = {"filter=" + name}};
    };
    catalog.add(
        {.id = "game/post-filters",
         .title = "Post filters",
         .summary = "The stage is drawn into a texture, and a second pass adds scan lines and dark "
                    "corners.",
         .chapter = 9,
         .order = 1,
         .controls = {{"1 to 6", "choose the filter"}},
         .options = {Option::choice("filter", filter_names(), "What the second pass does")},
         .variants = {filtered("copy", "The second pass changes nothing."),
                      filtered("invert", "One minus each color."),
                      filtered("night-vision", "Brightness alone, in green."),
                      filtered("blur", "A weighted mean of 5 by 5 texels."),
                      filtered("edges", "Sobel's filter finds where the brightness changes.")},
         .create = create<PostFilters>()});
}};

}  // namespace
}  // namespace rastrum::scenes::game
