#include "model_stream.hpp"

#include <cerrno>
#include <rastrum/error.hpp>
#include <type_traits>

#include "model_limits.hpp"

namespace rastrum::models {
namespace {

/// One description of the layout serves both directions: each `pass` writes its argument or fills
/// it in.
class AnswerStream {
public:
    AnswerStream(std::FILE* file, bool reading) : file_(file), reading_(reading) {}

    void pass(ImporterAnswer& answer) {
        const std::string expected = "rastrum model 2";
        std::string signature = expected;
        pass_bytes(signature.data(), signature.size());
        if (signature != expected) throw Error("the stream is of another kind");

        Model& model = answer.model;
        pass_all(answer.failure, model.nodes, model.meshes, model.materials, model.images,
                 model.animations, model.up, model.warnings);
    }

private:
    template <class... Parts> void pass_all(Parts&... parts) { (pass(parts), ...); }

    void pass(ModelNode& node) {
        pass_all(node.name, node.parent, node.matrix, node.placement, node.meshes,
                 node.morph_weights, node.hidden);
    }
    void pass(ModelMesh& mesh) {
        pass_all(mesh.topology, mesh.material, mesh.indices, mesh.positions, mesh.normals,
                 mesh.tangents, mesh.uv_sets, mesh.colors, mesh.influences, mesh.joints,
                 mesh.targets);
    }
    void pass(MorphTarget& target) {
        pass_all(target.name, target.positions, target.normals, target.tangents);
    }
    void pass(ModelMaterial& material) { pass_all(material.name, material.surface); }
    void pass(ModelAnimation& animation) { pass_all(animation.name, animation.channels); }
    void pass(AnimationChannel& channel) {
        pass_all(channel.node, channel.property, channel.interpolation, channel.times,
                 channel.values);
    }
    void pass(Image& image) {
        glm::ivec2 size{image.width(), image.height()};
        pass(size);
        if (reading_) image = Image(size.x, size.y);
        pass_bytes(image.pixels().data(), image.pixels().size_bytes());
    }

    template <class Plain>
    requires std::is_trivially_copyable_v<Plain>
    void pass(Plain& value) { pass_bytes(&value, sizeof value); }

    template <class Sequence>
    requires requires(Sequence items) { items.resize(0); }
    void pass(Sequence& items) {
        std::size_t count = items.size();
        pass(count);
        if (count > model_limits::vertices.most) throw Error("the stream is damaged");
        items.resize(count);
        if constexpr (std::is_trivially_copyable_v<typename Sequence::value_type>) {
            pass_bytes(items.data(), count * sizeof items[0]);
        } else {
            for (auto& item : items) pass(item);
        }
    }

    void pass_bytes(void* bytes, std::size_t size) {
        for (char* next = static_cast<char*>(bytes); size > 0;) {
            const std::size_t passed =
                reading_ ? std::fread(next, 1, size, file_) : std::fwrite(next, 1, size, file_);
            next += passed;
            size -= passed;
            if (size == 0) break;
            // One of the caller's own signals is no reason to stop.
            if (std::ferror(file_) == 0 || errno != EINTR) throw Error("the stream ended early");
            std::clearerr(file_);
        }
    }

    std::FILE* file_;
    bool reading_;
};

}  // namespace

void write_answer(std::FILE* stream, ImporterAnswer& answer) {
    AnswerStream(stream, false).pass(answer);
}

std::optional<ImporterAnswer> read_answer(std::FILE* stream) {
    try {
        ImporterAnswer answer;
        AnswerStream(stream, true).pass(answer);
        return answer;
    } catch (const Error&) {
        return std::nullopt;
    }
}

}  // namespace rastrum::models
