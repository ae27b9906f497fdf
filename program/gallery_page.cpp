#include "program/gallery_page.hpp"

#include <algorithm>
#include <internal/escape.hpp>
#include <internal/page.hpp>

#include "embedded/gallery.css.hpp"

namespace rastrum::app {
namespace {

using Scenes = std::span<const kit::SceneInfo* const>;

/// Splits the scenes wherever the key changes.
template <std::invocable<const kit::SceneInfo&> Key>
std::vector<Scenes> runs_of(Scenes scenes, Key key) {
    std::vector<Scenes> runs;
    while (!scenes.empty()) {
        std::size_t length = 1;
        while (length < scenes.size() && key(*scenes[length]) == key(*scenes[0])) ++length;
        runs.push_back(scenes.first(length));
        scenes = scenes.subspan(length);
    }
    return runs;
}

std::string gallery_card(const kit::SceneInfo& scene, glm::ivec2 size) {
    const std::string url = url_escaped(scene.id + ".png");
    const std::string title = html_escaped(scene.title);
    return "<figure id=\"" + html_escaped(scene.id) + "\"><a href=\"" + url + "\"><img src=\"" +
           url + "\" alt=\"" + title + "\" width=\"" + std::to_string(size.x) + "\" height=\"" +
           std::to_string(size.y) + "\" loading=\"lazy\"></a>\n<figcaption><h4>" + title +
           "</h4><code class=\"id\">" + html_escaped(scene.id) + "</code>\n<p>" +
           html_escaped(scene.summary) + "</p>\n<code class=\"source\">" +
           html_escaped(scene.source) + "</code></figcaption></figure>\n";
}

std::string gallery_section(Scenes scenes, std::optional<glm::ivec2> size) {
    const kit::Collection& book = kit::Catalog::registered().collection_of(*scenes[0]);
    std::string html = "<section id=\"" + html_escaped(book.name) + "\">\n<h2>" +
                       html_escaped(book.title) + "</h2>\n";
    if (!book.authors.empty()) {
        html += "<p class=\"authors\">" + html_escaped(book.authors) + "</p>\n";
    }
    for (const Scenes run : runs_of(scenes, [](const auto& scene) { return scene.chapter; })) {
        const auto chapter =
            std::ranges::find(book.chapters, run[0]->chapter, &kit::Chapter::number);
        if (chapter != book.chapters.end()) {
            html += "<h3>" + html_escaped(chapter->heading) + "</h3>\n";
        }
        html += "<div class=\"cards\">\n";
        for (const kit::SceneInfo* scene : run) {
            html += gallery_card(*scene, size.value_or(scene->size));
        }
        html += "</div>\n";
    }
    return html + "</section>\n";
}

std::string gallery_link(Scenes scenes) {
    const kit::Collection& book = kit::Catalog::registered().collection_of(*scenes[0]);
    return "<a href=\"#" + url_escaped(book.name) + "\">" + html_escaped(book.title) + " <small>" +
           std::to_string(scenes.size()) + "</small></a>\n";
}

}  // namespace

std::string gallery_page(Scenes scenes, std::optional<glm::ivec2> size) {
    std::string links;
    std::string sections;
    for (const Scenes run : runs_of(scenes, [](const auto& scene) { return scene.collection(); })) {
        links += gallery_link(run);
        sections += gallery_section(run, size);
    }
    return html_page({
        .title = "Rastrum gallery",
        .subtitle =
            "Drawn by shaders written in C++. To play with a scene, give its id to rastrum view.",
        .body = "<nav>\n" + links + "</nav>\n" + sections,
        .style = std::string{embedded::gallery_css},
    });
}

}  // namespace rastrum::app
