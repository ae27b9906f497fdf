// Seeded random programs, on every engine and on llvmpipe.

#include <bit>
#include <fstream>

#include "compiler/canvas.hpp"
#include "compiler/engines.hpp"
#include "compiler/random_program.hpp"
#include "helpers/host.hpp"
#include "rig/seeds.hpp"

namespace rastrum::test {
namespace {

using compiler::Engine;
using Numbers = std::vector<float>;

constexpr int canvas_width = 14, canvas_height = 7;

Numbers numbers_from(const Device& device, const std::string& text,
                     Engine engine = Engine::interpreter) {
    ShaderProgram program = covering(text, {.engine = engine});
    program.set("given", glm::vec4(1.5f, 2, -0.75f, 3)).set("count", 2);
    program.set("table", std::array{0.5f, -2.f, 4.25f, 1.f});
    program.set("image", Sampler2D(speckled_texture(device), SamplerState::trilinear));

    Attachments attachments;
    for (int k = 0; k < 3; ++k) {
        attachments.colors.push_back(device.texture(canvas_width, canvas_height, Format::rgba32f));
    }
    const Framebuffer frame = device.framebuffer(attachments);
    cover(device, frame, program);
    Numbers numbers;
    for (int k = 0; k < 3; ++k) {
        for (const glm::vec4& color : frame.read_floats(k))
            numbers.insert(numbers.end(), &color.x, &color.x + 4);
    }
    return numbers;
}

template <class Alike>
void check_alike(const Numbers& expected, const Numbers& actual, const Alike& alike) {
    std::size_t at = 0;
    while (at < expected.size() && alike(at, expected[at], actual[at])) ++at;
    CHECK_MESSAGE(at == expected.size(), "number ", at, " is ", actual[at], ", not ", expected[at]);
}

TEST_CASE("random programs give the same bits on every engine, optimized or not") {
    const Device reference{Backend::reference};
    const Device tiled{Backend::tiled, 1};
    const auto same_bits = [](std::size_t, float a, float b) { return bits_of(a) == bits_of(b); };
    for_each_seed(32, [&](std::uint32_t seed) {
        const std::string text =
            random_program(seed, seed % 4 == 0 ? Arithmetic::stressful : Arithmetic::any);
        INFO(text);
        const Numbers expected = numbers_from(reference, text);
        for (const Engine engine : compiler::available_engines()) {
            INFO("on engine ", static_cast<int>(engine));
            check_alike(expected, numbers_from(tiled, text, engine), same_bits);
        }
        const IdleObserver observer;
        check_alike(expected, numbers_from(reference, text), same_bits);
    });
}

TEST_CASE("every engine divides by a constant as C++ does") {
    const Device tiled{Backend::tiled, 1};
    for (const int divisor : {1, 2, 3, 7, 64, 641, 1'000'000'007, 1 << 30}) {
        constexpr int least = std::numeric_limits<int>::min();
        const std::array<int, 8> numbers{least,
                                         least + 1,
                                         ~least,
                                         -1,
                                         divisor - 1,
                                         -divisor,
                                         ~least / divisor * divisor,
                                         ~least / divisor * divisor - 1};
        std::vector<glm::ivec4> right;
        for (const int a : numbers) {
            const auto word = static_cast<unsigned>(a);
            right.emplace_back(a / divisor, a % divisor, word / divisor, word % divisor);
        }
        const std::string text = shader_300(
            "int x = int(gl_FragCoord.x), a = numbers[x], d = " + std::to_string(divisor) +
                "; color = vec4(equal(right[x], ivec4(a / d, a % d, uint(a) / uint(d), uint(a) % "
                "uint(d))));",
            "uniform int numbers[8]; uniform ivec4 right[8];");
        for (const Engine engine : compiler::available_engines()) {
            ShaderProgram program = covering(text, {.engine = engine});
            program.set("numbers", numbers).set("right", right);
            INFO("by ", divisor, " on engine ", static_cast<int>(engine));
            CHECK(colors_of(tiled, program, 8, 1) == std::vector(8, glm::vec4(1)));
        }
    }
}

TEST_CASE("loops with known bounds share the limit too, on every engine") {
    const Device tiled{Backend::tiled, 1};
    for (const Engine engine : compiler::available_engines()) {
        const auto turning = [&](const std::string& outer) {
            const std::string text = shader_300("for (int i = 0; i < " + outer +
                                                "; ++i) for (int k = 0; k < 999; ++k) color.r++;");
            return colors_of(tiled, covering(text, {.engine = engine}))[0].r;
        };
        CHECK(turning("1000") == 999'000);
        CHECK_ERROR(turning("1001"), "limit of 1000000 iterations");
    }
}

TEST_CASE("machine code is not writable while it is executable" *
          doctest::skip(compiler::default_engine() == Engine::interpreter ||
                        !std::filesystem::exists("/proc/self/maps")) *
          NeedsPosix{}) {
    const auto mappings = [](const char* access) {
        std::ifstream maps("/proc/self/maps");
        std::uint64_t bytes = 0;
        for (std::string line; std::getline(maps, line);) {
            if (!contains(line, access)) continue;
            bytes += std::stoull(line.substr(line.find('-') + 1), nullptr, 16) -
                     std::stoull(line, nullptr, 16);
        }
        return bytes;
    };
    const Device tiled{Backend::tiled, 1};
    const std::uint64_t both = mappings(" rwx");
    const std::uint64_t executable = mappings(" r-x");
    const ShaderProgram program = covering(shader_300("color = uv.xyxy;"));
    colors_of(tiled, program);
    CHECK(mappings(" r-x") > executable);
    CHECK(mappings(" rwx") == both);
}

TEST_CASE("random programs give the same bits in every build") {
    const Device tiled;
    std::uint32_t checksum = 0;
    for (std::uint32_t seed = 1; seed <= 40; ++seed) {
        const std::string text = random_program(seed, Arithmetic::any);
        for (const float number : numbers_from(tiled, text, compiler::default_engine())) {
            checksum = std::rotl(checksum, 5) * 31 + bits_of(number);
        }
    }
    // A golden value: it changes with the grammar, or when users' golden images would.
    CHECK(checksum == 312509907);
}

TEST_CASE("random programs agree with llvmpipe" * NeedsLlvmpipe{}) {
    const std::vector<Device> devices = all_devices();
    const auto agree = [](std::size_t at, float a, float b) {
        const bool is_exact = at < std::size_t{2} * 4 * canvas_width * canvas_height;
        return is_exact ? a == b : std::abs(a - b) <= 2e-3f * std::max(std::abs(a), 1.f);
    };
    for_each_seed(20, [&](std::uint32_t seed) {
        const std::string text = random_program(seed, Arithmetic::exact);
        INFO(text);
        check_alike(numbers_from(devices[2], text),
                    numbers_from(devices[1], text, compiler::default_engine()), agree);
    });
}

}  // namespace
}  // namespace rastrum::test
