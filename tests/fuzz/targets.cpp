#include "fuzz/targets.hpp"

#include <algorithm>
#include <cmath>
#include <fstream>
#include <internal/file.hpp>
#include <internal/image_header.hpp>
#include <internal/picture_file.hpp>
#include <internal/text_file.hpp>
#include <internal/threejs.hpp>
#include <rastrum/error.hpp>
#include <rastrum/models/load_model.hpp>
#include <rastrum/models/model_pose.hpp>
#include <rastrum/models/model_stage.hpp>
#include <rastrum/window/options.hpp>

#include "fuzz/promises.hpp"
#include "helpers/scratch_folder.hpp"
#include "kit/network/wire.hpp"
#include "kit/shooter/game_copy.hpp"
#include "program/command_line/sequence.hpp"
#include "program/command_line/values.hpp"
#include "rig/api_sequence.hpp"

namespace rastrum::test {
namespace {

bool within(glm::ivec2 pair, int least, int most) {
    return std::min(pair.x, pair.y) >= least && std::max(pair.x, pair.y) <= most;
}

}  // namespace

void fuzz_pipeline(std::string_view bytes) {
    static const Device reference{Backend::reference};
    static const std::array tiled{Device{Backend::tiled, 1}, Device{Backend::tiled, 3}};
    const std::span sequence = as_numbers(bytes);
    const std::string difference =
        first_difference(run_api_sequence(reference, sequence),
                         run_api_sequence(tiled.at(bytes.size() % 2), sequence));
    promise(difference.empty(), difference);
}

void fuzz_gltf(std::string_view bytes) {
    static const ScratchFolder folder;
    std::ofstream{folder / "a.glb", std::ios::binary} << bytes;
    may_refuse([&] {
        const models::Model model = models::load_model(folder / "a.glb");
        const models::ModelPose pose(model, model.animations.empty() ? models::no_index : 0, 0.4);
        for (const models::MeshInstance instance : models::instances_of(model)) {
            promise(pose.mesh(instance).shape().positions.size() ==
                        model.meshes[instance.mesh].positions.size(),
                    "every vertex is posed");
        }
    });
}

void fuzz_threejs(std::string_view bytes) {
    may_refuse([&] {
        const models::ThreeJsModel model = models::parse_threejs(bytes);
        for (const models::ThreeJsPart& part : model.parts) {
            promise(part.indices.size() % 3 == 0, "a part holds whole triangles");
            for (const std::uint32_t index : part.indices) {
                promise(index < model.vertices.size(), "an index names a vertex");
            }
        }
        for (const models::ThreeJsVertex& vertex : model.vertices) {
            for (int axis = 0; axis < 3; ++axis) {
                promise(std::isfinite(vertex.position[axis]), "positions are finite");
            }
            const auto joints = static_cast<float>(model.skeleton.joints().size());
            for (int slot = 0; joints > 0 && slot < 4; ++slot) {
                promise(vertex.joints[slot] >= 0 && vertex.joints[slot] < joints,
                        "a vertex names joints that exist");
            }
        }
        for (const double time : {0.0, 0.4, 1e4}) {
            promise(models::palette_at(model, time).size() == model.skeleton.joints().size(),
                    "every joint is posed");
        }
    });
}

void fuzz_picture(std::string_view bytes) {
    // A few bytes may stand for a gigabyte of pixels, which would only slow the search.
    const auto stated = stated_image_size(std::as_bytes(std::span{bytes}));
    if (stated && within(*stated, 1, limits::image_size) && stated->x * stated->y > 1 << 20) return;
    may_refuse([&] {
        const PictureFile file = decode_picture(bytes);
        const std::size_t pixels = file.first.image.pixels().size();
        promise(pixels > 0, "a picture has pixels");
        promise(file.orientation >= 1 && file.orientation <= 8, "the orientation is one of eight");
        for (std::size_t frame = 1; frame < file.frames; ++frame) {
            promise(file.next_frame().image.pixels().size() == pixels, "frames are of one size");
        }
    });
}

/// Each packet follows a byte with its size, and in the top two bits how long the next one takes.
void fuzz_message(std::string_view bytes) {
    kit::shooter::GameCopy game;
    for (kit::Tick now = 1; !bytes.empty();) {
        const std::uint8_t head = as_numbers(bytes)[0];
        const std::string_view packet = bytes.substr(1, head % 64);
        bytes.remove_prefix(1 + packet.size());
        if (const std::optional<kit::GameMessage> message = kit::decode_message(packet)) {
            promise(kit::encode_message(*message) == packet, "a message has one encoding");
            game.apply(*message, now);
        }
        promise(std::isfinite(game.camera.view()[3].z), "the camera gives a view");
        for (int ticks = head / 64 * 11; ticks > 0; --ticks)
            game.weapons.update(++now, game.camera);
        const kit::shooter::WeaponPoses poses = game.weapons.poses(now);
        for (const glm::mat4& bullet : poses.bullets) {
            promise(std::isfinite(bullet[3].z), "a bullet is somewhere");
        }
        promise(!poses.grenade || std::isfinite((*poses.grenade)[3].z), "a grenade is somewhere");
    }
}

/// The format is told from the bytes, so that any file of one is a case.
void fuzz_plain(std::string_view bytes) {
    const std::string extension = bytes.starts_with("PK")    ? "3mf"
                                  : bytes.starts_with("ply") ? "ply"
                                  : bytes.starts_with('#')   ? "obj"
                                                             : "stl";
    static const ScratchFolder folder;
    write_file(folder / ("a." + extension), bytes);
    may_refuse([&] {
        const models::Model model = models::load_model(folder / ("a." + extension));
        for (const models::ModelMesh& mesh : model.meshes) {
            promise(mesh.topology != models::Topology::triangles ||
                        mesh.tangents.size() == mesh.positions.size(),
                    "triangles have tangents");
        }
        promise(models::ModelStage(model).scale() >= 0, "the model has a stage");
    });
}

void fuzz_text(std::string_view bytes) {
    may_refuse([&] {
        const std::string text = normalize_text(bytes);
        promise(text.find('\r') == std::string::npos, "line ends are LF");
        promise(!text.starts_with("\xEF\xBB\xBF"), "there is no byte-order mark");
        promise(normalize_text(text) == text, "normal text stays as it is");
    });
    may_refuse([&] { check_json_nesting(bytes); });
    promise(std::ranges::none_of(printable(bytes), [](unsigned char c) { return c < ' '; }),
            "printable text has no control character");
}

void fuzz_arguments(std::string_view bytes) {
    may_refuse(
        [&] { promise(std::abs(app::parse_integer(bytes, -9, 9)) <= 9, "integer in range"); });
    may_refuse([&] { promise(std::abs(app::parse_number(bytes, -9, 9)) <= 9, "number in range"); });
    may_refuse(
        [&] { promise(within(app::parse_size(bytes), 1, limits::image_size), "size in range"); });
    may_refuse(
        [&] { promise(within(app::parse_pixel(bytes), 0, limits::image_size), "pixel in range"); });
    may_refuse([&] {
        const app::FrameRange range = app::parse_frames(bytes);
        promise(
            0 <= range.first && range.first <= range.last && range.last <= app::last_frame_limit,
            "frames in order and in range");
    });
    may_refuse([&] {
        for (const int frame : app::frames_of({10, 30}, app::parse_shard(bytes))) {
            promise(frame >= 10 && frame <= 30, "a shard stays in its range");
        }
    });
    may_refuse([&] {
        const app::FramePattern pattern{bytes};
        promise(pattern.name(7) != pattern.name(70), "frames get different names");
    });
    may_refuse([&] {
        window::Options options{{window::Option::flag("f", true, ""),
                                 window::Option::number("n", 0, -9, 9, ""),
                                 window::Option::integer("i", 0, -9, 9, ""),
                                 window::Option::choice("c", {"a", "b"}, "")}};
        options.assign(bytes);
        promise(std::abs(options.number("n")) <= 9 && std::abs(options.integer("i")) <= 9 &&
                    options.index("c") < 2,
                "options in range");
    });
}

}  // namespace rastrum::test
