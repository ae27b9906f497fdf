// For toon.frag, with the Programming Guide's names. It sends a wave through the surface.

attribute vec4 a_Position;
attribute vec4 a_Normal;
attribute vec4 a_Color;

uniform mat4 u_ModelMatrix;
uniform mat4 u_ViewProjMatrix;
uniform mat4 u_NormalMatrix;
uniform float u_time;

varying vec3 v_Position;
varying vec3 v_Normal;
varying vec3 v_Color;

void main() {
    v_Normal = normalize(vec3(u_NormalMatrix * a_Normal));
    v_Position = vec3(u_ModelMatrix * a_Position);
    v_Position.x += 0.06 * sin(5.0 * v_Position.y + 3.0 * u_time);
    v_Color = a_Color.rgb;
    gl_Position = u_ViewProjMatrix * vec4(v_Position, 1.0);
}
