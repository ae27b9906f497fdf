#include "plain/print_part.hpp"

#include <algorithm>
#include <charconv>
#include <internal/text_file.hpp>
#include <rastrum/error.hpp>

#include "model_limits.hpp"
#include "plain/statements.hpp"
#include "plain/xml_tags.hpp"

namespace rastrum::models {
namespace {

double millimeters_of(const XmlTags& tag) {
    static const std::map<std::string, double> units{
        {"", 1},        {"micron", 0.001}, {"millimeter", 1}, {"centimeter", 10},
        {"inch", 25.4}, {"foot", 304.8},   {"meter", 1000}};
    const auto unit = units.find(tag.text("unit"));
    if (unit == units.end()) {
        tag.refuse("unit", "micron, millimeter, centimeter, inch, foot or meter");
    }
    return unit->second;
}

glm::vec4 hexadecimal_color(const XmlTags& tag, std::string_view attribute) {
    std::string text = tag.text(attribute);
    if (text.size() == 7) text += "FF";
    std::uint32_t bits = 0;
    const char* const end = text.data() + text.size();
    if (text.size() != 9 || std::from_chars(text.data() + 1, end, bits, 16).ptr != end) {
        tag.refuse(attribute, "#RRGGBB or #RRGGBBAA");
    }
    // Several programs write an alpha of 0 for a solid color.
    if ((bits & 0xFF) == 0) bits |= 0xFF;
    return glm::vec4(bits >> 24, bits >> 16 & 0xFF, bits >> 8 & 0xFF, bits & 0xFF) / 255.f;
}

PrintPlacement placement_in(const XmlTags& tag) {
    PrintPlacement placement{tag.text("path"), tag.index("objectid")};
    std::string numbers = tag.text("transform");
    std::replace(numbers.begin(), numbers.end(), '\n', ' ');
    Statements line(std::move(numbers), Statements::Syntax::plain);
    if (!line.next_line()) return placement;
    for (int i = 0; i < 12; ++i) {
        const std::optional<double> number = parse_number(line.word());
        if (!number) tag.refuse("transform", "12 numbers");
        placement.matrix[i / 3][i % 3] = *number;
    }
    return placement;
}

Wrap tile_style(const std::string& style) {
    if (style == "clamp" || style == "none") return Wrap::clamp_to_edge;
    return style == "mirror" ? Wrap::mirrored_repeat : Wrap::repeat;
}

/// What a triangle's corner can point to: one record of a group of materials, colors or uvs.
struct PrintProperty {
    int material = 0;
    std::optional<glm::vec4> color{};
    std::optional<glm::vec2> uv{};
};

class PrintPartReader {
public:
    PrintPartReader(std::string xml, Model& model) : tag_(std::move(xml)), model_(model) {}

    [[nodiscard]] PrintPart read() {
        if (!tag_.next() || tag_.name() != "model") throw Error("it is not a 3MF model");
        part_.millimeters = millimeters_of(tag_);
        while (tag_.next()) {
            const std::string_view parent = tag_.parent();
            if (parent == "resources") {
                start_resource();
            } else if (parent == "build" && tag_.name() == "item") {
                part_.build.push_back(placement_in(tag_));
            } else if (object_ != nullptr) {
                read_within_object();
            } else if (group_ != nullptr) {
                read_property();
            }
        }
        return std::move(part_);
    }

private:
    void start_resource() {
        const std::string_view kind = tag_.name();
        const int id = tag_.index("id", no_index);
        object_ = nullptr;
        group_ = nullptr;
        if (kind == "object") {
            object_ =
                &(part_.objects[id] = {printable(tag_.text("name")), tag_.find("type") != "other"});
            object_property_ = {tag_.index("pid", no_index), tag_.index("pindex", 0)};
            parts_.clear();
            corners_.clear();
        } else if (kind == "texture2d") {
            textures_[id] = add_material({.texture_part = tag_.text("path"),
                                          .texture = {.wrap = {tile_style(tag_.text("tilestyleu")),
                                                               tile_style(tag_.text("tilestylev"))},
                                                      .smooth = tag_.find("filter") != "nearest"}});
        } else if (kind == "basematerials" || kind == "colorgroup" || kind == "texture2dgroup") {
            group_ = &groups_[id];
            group_material_ = kind == "texture2dgroup" ? textures_[tag_.index("texid")] : 0;
        } else {
            leave_out(kind);
        }
    }

    void read_property() {
        if (tag_.name() == "base") {
            PrintMaterial material{printable(tag_.text("name"))};
            if (tag_.find("displaycolor")) material.color = hexadecimal_color(tag_, "displaycolor");
            group_->push_back({add_material(std::move(material))});
        } else if (tag_.name() == "color") {
            group_->push_back({.color = hexadecimal_color(tag_, "color")});
        } else if (tag_.name() == "tex2coord") {
            group_->push_back({group_material_, {}, glm::vec2(tag_.number("u"), tag_.number("v"))});
        }
    }

    void read_within_object() {
        const std::string_view name = tag_.name();
        std::vector<glm::dvec3>& positions = object_->geometry.positions;
        if (name == "vertex") {
            positions.push_back({tag_.number("x"), tag_.number("y"), tag_.number("z")});
            model_limits::vertices.check(positions.size());
        } else if (name == "triangle") {
            read_triangle();
        } else if (name == "component") {
            object_->components.push_back(placement_in(tag_));
        } else if (name == "beamlattice" || name == "booleanshape" || name == "displacementmesh" ||
                   name == "levelset") {
            leave_out(name);
        }
    }

    void read_triangle() {
        PlainGeometry& geometry = object_->geometry;
        const int group = tag_.index("pid", object_property_.first);
        const int first = tag_.index("p1", object_property_.second);
        const std::array properties{first, tag_.index("p2", first), tag_.index("p3", first)};
        constexpr std::array<std::string_view, 3> names{"v1", "v2", "v3"};
        std::array<Corner, 3> corners;
        for (std::size_t i = 0; i < 3; ++i) {
            corners[i] = corner_with(group, properties[i]);
            corners[i].position = tag_.index(names[i]);
            if (corners[i].position >= geometry.positions.size()) {
                tag_.refuse(names[i], "below " + std::to_string(geometry.positions.size()));
            }
        }
        if (tag_.find("paint_color") || tag_.find("mmu_segmentation")) {
            model_.warn("what was painted in the slicer is left out");
        }

        const int material = property_at(group, first).material;
        const auto [entry, is_new] = parts_.try_emplace(material, geometry.parts.size());
        if (is_new) geometry.parts.push_back({material, material});
        geometry.parts[entry->second].add_polygon(corners);
        model_limits::primitives.check(++triangles_);
    }

    /// Copies the property into the object, once.
    [[nodiscard]] Corner corner_with(int group, int index) {
        const auto [entry, is_new] = corners_.try_emplace({group, index});
        if (!is_new) return entry->second;
        PlainGeometry& geometry = object_->geometry;
        const PrintProperty property = property_at(group, index);
        if (property.color) {
            entry->second.color = static_cast<std::uint32_t>(geometry.colors.size());
            geometry.colors.push_back(*property.color);
        }
        if (property.uv) {
            entry->second.uv = static_cast<std::uint32_t>(geometry.uvs.size());
            geometry.uvs.push_back(*property.uv);
        }
        return entry->second;
    }

    [[nodiscard]] PrintProperty property_at(int group, int index) {
        const auto found = groups_.find(group);
        if (found != groups_.end() && index < std::ssize(found->second)) {
            return found->second[index];
        }
        if (group != no_index) {
            model_.warn("the colors of property group " + std::to_string(group) + " are left out");
        }
        return {};
    }

    int add_material(PrintMaterial material) {
        part_.materials.push_back(std::move(material));
        return static_cast<int>(part_.materials.size()) - 1;
    }

    void leave_out(std::string_view element) {
        model_.warn("its " + cited(element) + " is left out");
    }

    XmlTags tag_;
    Model& model_;
    PrintPart part_;
    std::map<int, std::vector<PrintProperty>> groups_;
    std::map<int, int> textures_;  ///< their materials
    std::size_t triangles_ = 0;

    // Of the resource that is being read.
    std::vector<PrintProperty>* group_ = nullptr;
    int group_material_ = 0;
    PrintObject* object_ = nullptr;
    std::pair<int, int> object_property_;
    std::map<int, std::size_t> parts_;  ///< by material
    std::map<std::pair<int, int>, Corner> corners_;
};

}  // namespace

PrintPart read_print_part(std::string xml, Model& model) {
    return PrintPartReader(std::move(xml), model).read();
}

}  // namespace rastrum::models
