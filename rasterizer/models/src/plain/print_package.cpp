#include <internal/text_file.hpp>
#include <rastrum/error.hpp>
#include <set>

#include "classic_material.hpp"
#include "model_limits.hpp"
#include "plain/plain_formats.hpp"
#include "plain/print_part.hpp"
#include "plain/xml_tags.hpp"
#include "plain/zip_archive.hpp"

namespace rastrum::models {
namespace {

std::string root_part_of(const ZipArchive& archive) {
    XmlTags tag(archive.has("_rels/.rels") ? archive.read("_rels/.rels") : "");
    while (tag.next()) {
        if (tag.text("Type").ends_with("/3dmodel")) return tag.text("Target");
    }
    return "3D/3dmodel.model";
}

/// Follows a 3MF file's build items and components through its parts.
class PrintPackage {
public:
    explicit PrintPackage(const std::filesystem::path& path) : archive_(path) {}

    [[nodiscard]] Model read() {
        model_.up = {0, 0, 1};
        PrintPart& root = part_named(root_part_of(archive_));
        for (const PrintPlacement& item : root.build.empty() ? loose_objects(root) : root.build) {
            place(item, root, no_index);
        }
        ModelImages::load_materials(model_, {}, [&](ModelImages& images) {
            std::vector<ModelMaterial> materials(materials_.size());
            for (const auto& [source, index] : materials_) {
                materials[index] = material_of(*source, images);
            }
            return materials;
        });
        for (Shape& shape : shapes_) {
            ModelNode node = add_meshes(model_, std::move(shape.geometry));
            for (const int parent : shape.users) {
                node.parent = parent;
                model_.nodes.push_back(node);
            }
        }
        return std::move(model_);
    }

private:
    /// An object's triangles, and the nodes that show them.
    struct Shape {
        PlainGeometry geometry;
        std::vector<int> users{};
    };

    PrintPart& part_named(const std::string& name) {
        const std::string key = ZipArchive::key_of(name);
        if (const auto known = parts_.find(key); known != parts_.end()) return known->second;
        std::string xml = archive_.read(name);
        try {
            return parts_[key] = read_print_part(std::move(xml), model_);
        } catch (const Error& error) {
            throw Error("its part " + cited(name) + ": " + error.what());
        }
    }

    /// A file with an empty build plate is a library: what is no one's component is shown.
    static std::vector<PrintPlacement> loose_objects(const PrintPart& part) {
        std::set<int> held;
        for (const auto& [id, object] : part.objects) {
            for (const PrintPlacement& component : object.components) {
                if (component.part.empty()) held.insert(component.object);
            }
        }
        std::vector<PrintPlacement> loose;
        for (const auto& [id, object] : part.objects) {
            if (!held.contains(id)) loose.push_back({"", id});
        }
        return loose;
    }

    void place(const PrintPlacement& placement, PrintPart& within, int parent) {
        PrintPart& part = placement.part.empty() ? within : part_named(placement.part);
        const auto found = part.objects.find(placement.object);
        const std::string subject = "object " + std::to_string(placement.object);
        if (found == part.objects.end()) throw Error(subject + " is used but not defined");
        PrintObject& object = found->second;
        if (!object.is_printed) {
            return model_.warn(subject + " is left out: it is not for printing");
        }
        if (!ancestors_.insert(&object).second) throw Error(subject + " is a component of itself");
        model_limits::node_depth.check(ancestors_.size());
        model_limits::nodes.check(model_.nodes.size());

        glm::dmat4 units{part.millimeters / within.millimeters};
        units[3][3] = 1;
        const int node = static_cast<int>(model_.nodes.size());
        model_.nodes.push_back({object.name, parent, placement.matrix * units});
        shape_of(object, part).users.push_back(node);
        for (const PrintPlacement& component : object.components) place(component, part, node);
        ancestors_.erase(&object);
    }

    Shape& shape_of(PrintObject& object, const PrintPart& part) {
        const auto [entry, is_new] = shape_indices_.try_emplace(&object, shapes_.size());
        if (!is_new) return shapes_[entry->second];
        for (PlainPart& faces : object.geometry.parts) {
            const PrintMaterial* source = &part.materials[faces.material];
            faces.material = materials_.try_emplace(source, std::ssize(materials_)).first->second;
        }
        return shapes_.emplace_back(Shape{std::move(object.geometry)});
    }

    [[nodiscard]] ModelMaterial material_of(const PrintMaterial& source,
                                            ModelImages& images) const {
        ClassicMaterial classic{.name = source.name, .diffuse = source.color};
        if (source.color) classic.opacity = source.color->a;
        if (!source.texture_part.empty()) {
            classic.diffuse_map = source.texture;
            classic.diffuse_map.image = images.from_bytes(
                source.texture_part, [&] { return archive_.read(source.texture_part); });
        }
        return modernize(classic, images);
    }

    ZipArchive archive_;
    Model model_;
    std::map<std::string, PrintPart> parts_;
    std::set<const PrintObject*> ancestors_;
    std::vector<Shape> shapes_;
    std::map<const PrintObject*, std::size_t> shape_indices_;
    std::map<const PrintMaterial*, int> materials_;
};

}  // namespace

Model read_3mf(const std::filesystem::path& path) { return PrintPackage(path).read(); }

}  // namespace rastrum::models
