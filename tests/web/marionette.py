"""Lets Selenium drive Firefox through its own port for WebDriver commands, as Debian has no geckodriver."""

import json
import socket

# Selenium's names, and Marionette's.
COMMANDS = {
    "newSession": "NewSession",
    "get": "Navigate",
    "getCurrentUrl": "GetCurrentURL",
    "goBack": "Back",
    "setWindowRect": "SetWindowRect",
    "w3cExecuteScript": "ExecuteScript",
    "w3cExecuteScriptAsync": "ExecuteAsyncScript",
    "findElement": "FindElement",
    "findElements": "FindElements",
    "clickElement": "ElementClick",
    "sendKeysToElement": "ElementSendKeys",
    "getElementText": "GetElementText",
    "isElementEnabled": "IsElementEnabled",
    "getElementAriaLabel": "GetComputedLabel",
    "actions": "PerformActions",
}


class Marionette:
    def __init__(self, port: int) -> None:
        self.stream = socket.create_connection(("127.0.0.1", port)).makefile("rwb")
        self.receive()

    def receive(self) -> object:
        """A message is its length, a colon and JSON."""
        digits = b""
        while (byte := self.stream.read(1)) not in (b":", b""):
            digits += byte
        return json.loads(self.stream.read(int(digits)))

    def execute(self, command: str, parameters: dict[str, object]) -> dict[str, object]:
        if command == "newSession":
            parameters = {}
        message = json.dumps([0, 0, f"WebDriver:{COMMANDS[command]}", parameters]).encode()
        self.stream.write(b"%d:%s" % (len(message), message))
        self.stream.flush()
        _, _, error, result = self.receive()
        if error:
            raise RuntimeError(f"{error['error']}: {error['message']}")
        return result if isinstance(result, dict) and "value" in result else {"value": result}
