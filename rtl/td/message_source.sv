// Remembers whose text the terminal's message is to carry, and joins that source to the link.
module message_source #(
    parameter bit TD830 = 0,
    parameter bit HAS_PERIPHERALS = 1
) (
    input logic clk_i,
    input logic rst_i,
    input logic monitor_i,  // a line monitor does not answer the host's requests

    // Who asks for a transmission; each lasts one cycle
    input  td_pkg::choice_t choice_i,  // the decoder's: it wins
    input  logic            services_send_i,
    input  logic            device_sends_page_i,
    input  logic            device_sends_text_i,
    output logic            transmit_o,  // for all but the keys, which set the mode themselves

    // Link
    input  link_pkg::demand_t demand_i,
    output link_pkg::text_t   text_o,
    input  logic              delivered_i,
    output logic              page_delivered_o,

    // The sources. All see `taken`, but only the chosen one is wanted.
    output link_pkg::demand_t   page_demand_o,
    input  link_pkg::text_t     page_text_i,
    output link_pkg::demand_t   service_demand_o,
    input  link_pkg::text_t     service_text_i,
    output link_pkg::demand_t   device_demand_o,
    input  link_pkg::text_t     device_text_i,
    input  walk_pkg::position_t cursor_i,
    input  logic [7:0]          number_i  // two decimal digits
);
  td_pkg::message_e message_q;
  link_pkg::text_t short_text;
  logic host_asks_q, from_page, from_services, from_device, sends_position;

  assign from_page = message_q == td_pkg::SEND_PAGE;
  assign from_services = TD830 && message_q == td_pkg::SEND_SERVICE;
  assign from_device = HAS_PERIPHERALS && message_q == td_pkg::SEND_PERIPHERAL;
  assign sends_position = message_q == td_pkg::SEND_POSITION;

  assign transmit_o = ((host_asks_q || services_send_i) && !monitor_i) || device_sends_page_i
      || device_sends_text_i;
  assign page_delivered_o = delivered_i && from_page;

  assign page_demand_o.wanted = demand_i.wanted && from_page;
  assign page_demand_o.taken = demand_i.taken;
  assign service_demand_o.wanted = demand_i.wanted && from_services;
  assign service_demand_o.taken = demand_i.taken;
  assign device_demand_o.wanted = demand_i.wanted && from_device;
  assign device_demand_o.taken = demand_i.taken;

  assign text_o = from_device ? device_text_i
      : from_services ? service_text_i : from_page ? page_text_i : short_text;

  short_message short_message (
      .clk_i,
      .position_i(sends_position),
      .cursor_i,
      .number_i,
      .demand_i,
      .text_o(short_text)
  );

  always_ff @(posedge clk_i) begin
    host_asks_q <= choice_i.from_host;
    if (choice_i.valid) message_q <= choice_i.message;
    else if (services_send_i) message_q <= td_pkg::SEND_SERVICE;
    else if (device_sends_text_i) message_q <= td_pkg::SEND_PERIPHERAL;
    else if (device_sends_page_i) message_q <= td_pkg::SEND_PAGE;

    if (rst_i) begin
      host_asks_q <= 1'b0;
      message_q   <= td_pkg::SEND_PAGE;
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // No source is chosen that this terminal lacks.
  `ASSERT(SourceExists, from_page || from_services || from_device || sends_position
      || message_q == td_pkg::SEND_NUMBER)
`endif
endmodule
